using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>A key that an alternative fixes to listed values, such as <c>"kind": "card"</c>.</summary>
/// <param name="Name">The key.</param>
/// <param name="Rule">The values that the alternative allows there.</param>
/// <param name="IsRequired">Whether the alternative requires the key.</param>
/// <param name="Fits">Whether the object that is being checked has the key, with one of those values.</param>
internal sealed record Tag(string Name, EnumRule Rule, bool IsRequired, bool Fits)
{
    public int ValueCount => Rule.Values.Length;

    /// <summary>Finds the tags of an alternative, one for each key, and holds each against the value.</summary>
    public static List<Tag> FindAll(Rule alternative, Node node, Matcher matcher)
    {
        List<Tag> tags = [];
        var properties = Conjuncts(alternative).OfType<ObjectRule>().SelectMany(part => part.Properties);
        foreach (var property in properties)
        {
            var values = Conjuncts(property.Rule).OfType<EnumRule>().FirstOrDefault();
            if (values is not null)
            {
                var actual = node.Find(property.Key);
                var fits = actual is not null && matcher.IsMatch(values, actual.Value);
                tags.Add(new Tag(property.Name, values, property.IsRequired, fits));
            }
        }

        return tags.GroupBy(tag => tag.Name).Select(Narrowest).ToList();
    }

    // Where a base and its extension both fix a key, the extension's rule is the one that tells alternatives apart.
    private static Tag Narrowest(IEnumerable<Tag> sameKey) => sameKey.MinBy(tag => tag.ValueCount)!;

    // Gives the rule itself, and each rule inside it that the same value must also meet.
    private static IEnumerable<Rule> Conjuncts(Rule rule)
    {
        var pending = new Queue<Rule>([rule]);
        var seen = new HashSet<Rule>();
        while (pending.TryDequeue(out var part))
        {
            yield return part;
            if (!RequiresAllOperands(part))
            {
                continue;
            }

            foreach (var operand in part.Operands)
            {
                if (seen.Add(operand))
                {
                    pending.Enqueue(operand);
                }
            }
        }
    }

    private static bool RequiresAllOperands(Rule rule)
    {
        if (rule is IfRule conditional)
        {
            // JSON Schema without a "type" compiles to "if it is an object, it has these keys".
            var asksForObject = conditional.Condition is TypeRule { Types: JsonTypes.Object };
            return asksForObject && conditional.Else is null;
        }

        return rule is AllOfRule or RefRule;
    }
}
