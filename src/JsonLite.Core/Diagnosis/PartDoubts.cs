using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Rules;

namespace JsonLite.Diagnosis;

/// <summary>
/// Notices a "does not contain" that could not have failed, because it has a key in the wrong case or a value of the
/// wrong type.
/// </summary>
internal static class PartDoubts
{
    public static IEnumerable<Warning> For(IEnumerable<PathCheck> checks, Node root) =>
        checks.SelectMany(check => For(check, root));

    private static IEnumerable<Warning> For(PathCheck check, Node root)
    {
        if (check.Rule is not PartRule { IsNegated: true } rule)
        {
            yield break;
        }

        var place = rule.Source.ToString();
        var path = $"\"{check.Path.Text}\"";
        var candidates = check.Path.Select(root).Found.SelectMany(Candidates).ToList();
        if (NoneHasTypeOf(rule.Part, candidates))
        {
            yield return WrongType(place, $"item at {path}");
        }

        var members = candidates.SelectMany(MembersOf).ToLookup(member => member.Name);
        foreach (var sought in MembersOf(rule.Part))
        {
            var key = JsonText.Quote(sought.Name);
            if (NoneHasTypeOf(sought, members[sought.Name]))
            {
                yield return WrongType(place, $"{key} at {path}");
            }

            var other = KeyInOtherCase(sought.Name, members);
            if (other is not null)
            {
                var remedy = $"Did you mean {JsonText.Quote(other)}?";
                yield return new Warning(place, $"Nothing at {path} has the key {key} in that case.", remedy);
            }
        }
    }

    private static Warning WrongType(string place, string what) => new(
        place,
        $"No {what} has the type of the value that the step looks for, so none could be equal to it.",
        "Write text in quotes, a number without them, and an object as {\"key\": value}.");

    // A null can stand for a value of any type, so it says nothing of what the others are.
    private static bool NoneHasTypeOf(Node sought, IEnumerable<Node> found)
    {
        var values = found.Where(value => !value.Is(JsonTypes.Null)).ToList();
        if (values.Count == 0 || sought.Is(JsonTypes.Null))
        {
            return false;
        }

        var type = sought.Is(JsonTypes.Number) ? JsonTypes.Number : sought.Type;
        return !values.Exists(value => value.Is(type));
    }

    private static string? KeyInOtherCase(string key, ILookup<string, Node> members)
    {
        if (members.Contains(key))
        {
            return null;
        }

        var keys = members.Select(group => group.Key);
        return keys.FirstOrDefault(other => other.Equals(key, StringComparison.OrdinalIgnoreCase));
    }

    // A string is searched for text, whatever the type of the variable that gave it.
    private static IEnumerable<Node> Candidates(Node value) => value.Type switch
    {
        JsonTypes.Array => value.Children,
        JsonTypes.Object => [value],
        _ => [],
    };

    private static IEnumerable<Node> MembersOf(Node value) => value.Children.Where(child => child.HasKey);
}
