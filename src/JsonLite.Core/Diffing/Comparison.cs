using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Diffing;

/// <summary>A document held against a baseline, under a plan.</summary>
internal sealed record Comparison(Node Baseline, Node Actual, DiffPlan Plan)
{
    /// <summary>The differences that are not listed, the listed paths that had to differ and do not, and the broken rules.</summary>
    public List<Finding> Findings()
    {
        foreach (var key in Plan.PairBy)
        {
            key.Validate(Baseline);
            key.Validate(Actual);
        }

        return [.. Differences(Plan.Listed), .. Plan.ExactlyIn.Count == 0 ? [] : Unchanged(), .. Plan.Rules.SelectMany(rule => rule.Run(Actual))];
    }

    /// <summary>The differences outside some paths, in place of the plan's own.</summary>
    public List<Finding> Differences(IReadOnlyList<PathQuery> listed) => CallStack.WithRoom(() =>
    {
        List<Finding> findings = [];
        new Differ(Plan.Tolerance).Compare(Baseline, Actual, PathState.AtRoot(Plan with { OnlyIn = listed, ExactlyIn = [] }), findings);
        return findings;
    });

    public IReadOnlyList<Node> Select(PathQuery path) => [.. path.Select(Baseline).Found, .. path.Select(Actual).Found];

    // Each path gets a diff of its own, because a pairing that ignored the path could pair unlike values for no reason.
    private IEnumerable<Finding> Unchanged()
    {
        var selected = Plan.Listed.Distinct().ToDictionary(path => path, Select);
        foreach (var path in Plan.ExactlyIn)
        {
            var (places, above) = (selected[path].ToHashSet(), selected[path].SelectMany(node => node.SelfAndAncestors()).ToHashSet());
            bool Touches(Node node) => above.Contains(node) || node.SelfAndAncestors().Any(places.Contains);
            bool Holds(Node node) => above.Contains(node) && !places.Contains(node);

            // A filter can select one of two paired values alone, and that they differ then says nothing about the path.
            bool Counts(Finding finding) => finding.Kind switch
            {
                MismatchKind.Missing => Touches(finding.Other!.Value),
                MismatchKind.Unexpected => Touches(finding.At),
                MismatchKind.WrongType when Holds(finding.At) || Holds(finding.Other!.Value) => true,
                _ => Touches(finding.At) && Touches(finding.Other!.Value),
            };

            var others = Plan.Listed.Where(other => !selected[other].Any(Touches)).ToList();
            if (!Differences(others).Exists(Counts))
            {
                yield return new Finding(MismatchKind.WrongValue, path.Select(Actual).Reached, path.Select(Baseline).Reached.Source) { Query = path };
            }
        }
    }
}
