using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>A rule that applies to whatever a path selects.</summary>
internal sealed record PathCheck(PathQuery Path, Rule Rule)
{
    /// <summary>
    /// Finds the faults of the selected values. A path that selects nothing is a fault too, negated or not, unless the
    /// rule says that nothing is there.
    /// </summary>
    /// <param name="root">The document.</param>
    /// <param name="negated">Whether each selected value must fail the rule.</param>
    public List<Finding> Run(Node root, bool negated = false) => Run(new Matcher(root.Document), root, negated);

    /// <summary>Does the same with a given matcher, which the caller can ask afterwards what else it saw.</summary>
    public List<Finding> Run(Matcher matcher, Node root, bool negated)
    {
        var applied = negated ? new NotRule(Rule.Source, Rule) : Rule;
        return CallStack.WithRoom(() => Find(matcher, root, applied, negated));
    }

    private List<Finding> Find(Matcher matcher, Node root, Rule applied, bool negated)
    {
        var selection = Path.Select(root);
        List<Finding> findings = [];
        foreach (var node in selection.Found)
        {
            matcher.Match(applied, node, findings);
        }

        if (applied is AbsentRule)
        {
            // No array has keys, so a mistaken path such as items.sku would pass whatever the items hold.
            findings.AddRange(selection.Gaps.Where(AsksArrayForKey).Select(MissingAnyValue));
            return findings;
        }

        if (selection.Found.Count == 0 && selection.Gaps.Count == 0)
        {
            return [Finding.NothingSelected(Rule, Path, selection.Reached)];
        }

        foreach (var gap in selection.Gaps)
        {
            if (IsAllowed(gap, applied))
            {
                continue;
            }

            // The rule describes only the value at the end of the path, and a negated rule does not describe it at all.
            if (gap.IsLast && !negated)
            {
                findings.Add(Missing(gap, Rule));
            }
            else
            {
                findings.Add(MissingAnyValue(gap));
            }
        }

        return findings;
    }

    private static bool AsksArrayForKey(Gap gap) => gap.Parent.Type == JsonTypes.Array && gap.Step.IsKey;

    // An optional key or item may be missing, but not the object or array that would hold it.
    private static bool IsAllowed(Gap gap, Rule applied) =>
        gap.IsLast && applied.AllowsAbsence && gap.Parent.Is(gap.Step.ContainerType);

    private Finding MissingAnyValue(Gap gap) => Missing(gap, TypeRule.Wildcard(Rule.Source));

    private Finding Missing(Gap gap, Rule wanted) => Finding.Missing(wanted, gap.Parent, gap.Step, Rule.Source);
}
