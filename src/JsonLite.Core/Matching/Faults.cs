using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>Makes the findings that many rules have in common. Each points at the line of its rule.</summary>
internal static class Faults
{
    public static Finding WrongValue(Rule rule, Node node) =>
        new(MismatchKind.WrongValue, node, rule.Source) { Rule = rule };

    public static Finding Unexpected(Rule rule, Node node) =>
        new(MismatchKind.Unexpected, node, rule.Source) { Rule = rule };

    public static Finding MissingItem(Rule itemRule, Node array, int position) =>
        new(MismatchKind.Missing, array, itemRule.Source) { Step = PathStep.ToItem(position), Rule = itemRule };
}
