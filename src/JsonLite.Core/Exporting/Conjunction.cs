using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>Turns a rule into the flat list of parts that must all hold, which is how every writer sees it.</summary>
internal static class Conjunction
{
    /// <summary>
    /// The parts of a rule. None is an <see cref="AllOfRule"/>, the basis of a custom rule comes before that rule as
    /// parts of its own, and all limits on the same size are one part.
    /// </summary>
    /// <param name="rule">The rule to take apart.</param>
    /// <param name="keepsBasis">Picks the custom rules that stay whole. Without it, none does.</param>
    public static List<Rule> PartsOf(Rule rule, Func<CustomRule, bool>? keepsBasis = null)
    {
        List<Rule> parts = [];
        Add(rule, parts, keepsBasis);
        return parts;
    }

    /// <summary>The types that pass every part.</summary>
    public static JsonTypes TypesOf(IEnumerable<Rule> parts) =>
        parts.Aggregate(JsonTypes.All, (types, part) => types & part.Types);

    private static void Add(Rule rule, List<Rule> parts, Func<CustomRule, bool>? keepsBasis)
    {
        CallStack.EnsureRoom();
        if (rule is AllOfRule all)
        {
            foreach (var part in all.Parts)
            {
                Add(part, parts, keepsBasis);
            }
        }
        else if (rule is CustomRule custom)
        {
            AddCustom(custom, parts, keepsBasis);
        }
        else if (rule is SizeRule size)
        {
            AddSize(size, parts);
        }
        else
        {
            parts.Add(rule);
        }
    }

    private static void AddCustom(CustomRule custom, List<Rule> parts, Func<CustomRule, bool>? keepsBasis)
    {
        if (custom.Basis is null || keepsBasis?.Invoke(custom) == true)
        {
            parts.Add(custom);
            return;
        }

        Add(custom.Basis, parts, keepsBasis);
        parts.Add(new CustomRule(custom.Source, custom.Text, basis: null, custom.Check));
    }

    private static void AddSize(SizeRule size, List<Rule> parts)
    {
        var index = parts.FindIndex(part => part is SizeRule && part.Types == size.Types);
        if (index < 0)
        {
            parts.Add(size);
            return;
        }

        var earlier = (SizeRule)parts[index];
        var min = Math.Max(earlier.Min, size.Min);
        var max = Math.Min(earlier.Max, size.Max);
        parts[index] = new SizeRule(earlier.Source, size.Types, min, max);
    }
}
