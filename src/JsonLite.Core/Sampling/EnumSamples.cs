using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>Picks one of the values that a rule lists. The list is finite, so each is tried until one passes.</summary>
internal static class EnumSamples
{
    /// <summary>Gives the value's JSON. If no value passes, it tells the judge so and gives null.</summary>
    public static string? Make(Search search, Goal goal)
    {
        var slot = search.Slot;
        var shortestList = goal.All<EnumRule>().MinBy(rule => rule.Values.Length)!;
        var values = shortestList.Values;
        var start = slot.Serial ?? search.Dice.Between(0, values.Length - 1);
        for (var offset = 0; offset < values.Length; offset++)
        {
            var value = values[(start + offset) % values.Length];
            if (slot.Template is not null && !Completes(value, slot.Template.Value))
            {
                continue;
            }

            foreach (var json in Spellings(value))
            {
                if (search.Judge.Accepts(json, out _))
                {
                    return json;
                }
            }
        }

        search.Judge.Note(new Failure.UnmetRule(slot, shortestList));
        return null;
    }

    // A listed 1 also stands for 1.0, and another rule may insist on an integer or on a float.
    private static IEnumerable<string> Spellings(Node value)
    {
        yield return JsonText.Compact(value);
        if (!value.Is(JsonTypes.Number))
        {
            yield break;
        }

        var otherType = JsonTypes.Number & ~value.Type;
        var otherSpelling = NumberSpelling.Spell(value.Number, otherType);
        if (otherSpelling is not null)
        {
            yield return otherSpelling;
        }
    }

    // Says whether the value has all that the template has. It may have more keys, and more items at the end.
    private static bool Completes(Node value, Node template)
    {
        CallStack.EnsureRoom();
        if (template.Type == JsonTypes.Object)
        {
            return value.Type == JsonTypes.Object && CompletesMembers(value, template);
        }

        if (template.Type == JsonTypes.Array)
        {
            return value.Type == JsonTypes.Array && CompletesItems(value, template);
        }

        return ValueComparer.Instance.Equals(value, template);
    }

    private static bool CompletesMembers(Node value, Node template)
    {
        foreach (var given in template.Children)
        {
            var member = value.Find(given.Key);
            if (member is null || !Completes(member.Value, given))
            {
                return false;
            }
        }

        return true;
    }

    private static bool CompletesItems(Node value, Node template)
    {
        if (value.Count < template.Count)
        {
            return false;
        }

        var pairs = value.Children.Zip(template.Children);
        return pairs.All(pair => Completes(pair.First, pair.Second));
    }
}
