using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>A rule that applies to whatever a path selects.</summary>
internal sealed record PathCheck(PathQuery Path, Rule Rule)
{
    /// <summary>Selecting nothing is a failure, negated or not, unless the rule is that nothing is there.</summary>
    public List<Finding> Run(Node root, bool negated = false) => CallStack.WithRoom(() => Find(root, negated));

    private List<Finding> Find(Node root, bool negated)
    {
        var selection = Path.Select(root);
        var rule = negated ? new NotRule(Rule.Source, Rule) : Rule;
        var matcher = new Matcher(root.Document);
        List<Finding> findings = [];
        foreach (var node in selection.Found)
        {
            matcher.Match(rule, node, findings);
        }

        if (rule is AbsentRule)
        {
            // No array has a key, so a path such as items.sku could never fail.
            return [.. findings, .. selection.Gaps.Where(gap => gap.Parent.Type == JsonTypes.Array && gap.Step.Name is not null).Select(gap => Missing(gap, null))];
        }

        if (selection is { Found: [], Gaps: [] })
        {
            return [new Finding(MismatchKind.WrongValue, selection.Reached, Rule.Source) { Rule = Rule, Query = Path }];
        }

        // An optional key may be missing, but not the object that would hold it.
        findings.AddRange(selection.Gaps
            .Where(gap => !(gap.IsLast && rule.AllowsAbsence && gap.Parent.Is(gap.Step.Name is null ? JsonTypes.Array : JsonTypes.Object)))
            .Select(gap => Missing(gap, gap.IsLast && !negated ? rule : null)));
        return findings;
    }

    private Finding Missing(Gap gap, Rule? wanted) =>
        new(MismatchKind.Missing, gap.Parent, Rule.Source) { Step = gap.Step, Rule = wanted ?? new TypeRule(Rule.Source, JsonTypes.All) };
}
