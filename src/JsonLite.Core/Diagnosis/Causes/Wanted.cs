using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Diagnosis.Causes;

/// <summary>Reads from a finding what should have been there, whether a rule or a baseline says so.</summary>
internal static class Wanted
{
    private const int DeepestOperand = 4;

    /// <summary>The types that the finding's own value should have had.</summary>
    public static JsonTypes TypesAt(Finding finding)
    {
        if (finding.IsAbsence)
        {
            return finding.Step!.Value.ContainerType;
        }

        return Types(finding);
    }

    /// <summary>The types that the wrong or missing value may have.</summary>
    public static JsonTypes Types(Finding finding)
    {
        if (finding.Rule is not null)
        {
            return TypesOf(finding.Rule, DeepestOperand);
        }

        return finding.Other?.Type ?? JsonTypes.None;
    }

    /// <summary>Whether a value of one of these types was wanted in the finding's own place.</summary>
    public static bool Takes(Finding finding, JsonTypes types) => (TypesAt(finding) & types) != JsonTypes.None;

    /// <summary>The keys that the missing object should have had.</summary>
    public static IEnumerable<string> Keys(Finding finding)
    {
        if (finding.Rule is not null)
        {
            var properties = finding.Rule.WantedParts<ObjectRule>().SelectMany(rule => rule.Properties);
            return properties.Select(property => property.Name).Distinct();
        }

        return finding.Other!.Value.Children.Where(child => child.HasKey).Select(member => member.Name);
    }

    // A reference takes any type until it is followed, and so does a rule that holds one.
    private static JsonTypes TypesOf(Rule written, int depthLeft)
    {
        var rule = written.Followed();
        if (rule.Types != JsonTypes.All || depthLeft == 0)
        {
            return rule.Types;
        }

        var ofOperands = rule.Operands.Select(operand => TypesOf(operand, depthLeft - 1));
        return rule switch
        {
            AnyOfRule => ofOperands.Aggregate(JsonTypes.None, (all, types) => all | types),
            AllOfRule => ofOperands.Aggregate(JsonTypes.All, (all, types) => all & types),
            _ => rule.Types,
        };
    }
}
