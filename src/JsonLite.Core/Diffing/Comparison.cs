using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Diffing;

/// <summary>A document, the baseline to compare it with, and the plan that says what may differ.</summary>
internal sealed record Comparison(Node Baseline, Node Actual, DiffPlan Plan)
{
    /// <summary>
    /// Finds all that fails the comparison: the differences that are not listed, then the paths that had to differ and
    /// do not, and then the broken rules.
    /// </summary>
    /// <exception cref="JsonLiteException">A pairing key is missing or repeated.</exception>
    public List<Finding> Findings()
    {
        foreach (var key in Plan.PairBy)
        {
            key.Validate(Baseline);
            key.Validate(Actual);
        }

        var findings = DifferencesOutside(Plan.Listed);
        if (Plan.ExactlyIn.Count > 0)
        {
            findings.AddRange(UnchangedPaths.Find(this));
        }

        foreach (var rule in Plan.Rules)
        {
            findings.AddRange(rule.Run(Actual));
        }

        return findings;
    }

    /// <summary>Finds the differences that would remain if these paths were listed in place of the plan's.</summary>
    public List<Finding> DifferencesOutside(IReadOnlyList<PathQuery> listed)
    {
        var plan = Plan with { OnlyIn = listed, ExactlyIn = [] };
        return CallStack.WithRoom(() =>
        {
            var differ = new Differ(plan.Tolerance);
            return differ.FindDifferences(Baseline, Actual, plan.StateAtRoot());
        });
    }

    /// <summary>The values that a path selects in the baseline, and then those in the document.</summary>
    public IReadOnlyList<Node> SelectInBoth(PathQuery path)
    {
        return [.. path.Select(Baseline).Found, .. path.Select(Actual).Found];
    }
}
