using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Reporting;
using JsonLite.Text;

namespace JsonLite.Diagnosis;

/// <summary>The words for a comparison: what was expected, and what would make it pass.</summary>
internal static class DiffVerdict
{
    private const int MostPathsInHeadline = 5;
    private const int MostPathsToOffer = 40;

    /// <param name="comparison">What to compare.</param>
    /// <param name="title">How a headline refers to the baseline.</param>
    /// <param name="toCode">Writes the lines that a user of this step, assertion or command can paste.</param>
    public static Verdict ToVerdict(this Comparison comparison, string title, AcceptanceWriter toCode)
    {
        var (plan, findings) = (comparison.Plan, comparison.Findings());
        var expectation = plan.Listed.Count == 0 ? $"to equal {title}" : $"to differ from {title} {(plan.OnlyIn.Count == 0 ? "exactly" : "only")} in {Quoted(plan.Listed)}";
        return new Verdict(expectation, findings)
        {
            Noun = findings.TrueForAll(IsDifference) ? plan.Listed.Count == 0 ? "difference" : "other difference" : "mismatch",
            Advice = () => IdlePaths(comparison),
            Offer = () => Offer(comparison, findings.FindAll(IsDifference), toCode),
        };
    }

    private static bool IsDifference(Finding finding) => finding is { Rule: null, Query: null };

    private static string Quoted(IReadOnlyList<PathQuery> paths)
    {
        var first = paths.Take(MostPathsInHeadline).Select(path => $"\"{path.Text}\"");
        return Prose.List(paths.Count > MostPathsInHeadline ? first.Append($"{paths.Count - MostPathsInHeadline} more") : first, "and");
    }

    private static IEnumerable<string> IdlePaths(Comparison comparison)
    {
        var plan = comparison.Plan;
        var idle = plan.Listed.Where(path => comparison.Select(path).Count == 0).ToList();
        if (idle.Count > 0)
        {
            yield return $"{Quoted(idle)} selected nothing in either document.{Deeper(comparison, idle)}";
        }

        var noArrays = plan.Unordered.Concat(plan.PairBy.Select(key => key.Arrays)).Where(path => !comparison.Select(path).Any(node => node.Type == JsonTypes.Array)).ToList();
        if (noArrays.Count > 0)
        {
            yield return $"{Quoted(noArrays)} selected no array in either document.{Deeper(comparison, noArrays)}";
        }
    }

    private static string Deeper(Comparison comparison, List<PathQuery> paths) => paths
        .Where(path => path.Segments is [{ IsRecursive: false, Selectors: [{ Step.Name: not null }] }])
        .Select(path => "$.." + PathText.Key(path.Segments[0].Selectors[0].Step!.Value.Name!).TrimStart('.'))
        .FirstOrDefault(anywhere => comparison.Select(PathQuery.Parse(anywhere)).Count > 0) is { } found
        ? $" A bare name is the top-level key alone; for any depth, write \"{found}\"."
        : "";

    private static IEnumerable<string> Offer(Comparison comparison, List<Finding> differences, AcceptanceWriter toCode)
    {
        var groups = FindingGroup.Of(differences);
        if (groups.Count is 0 or > MostPathsToOffer * 3 || differences is [{ At.Index: 0, Step: null }])
        {
            return [];
        }

        var folded = groups
            .GroupBy(group => group.Findings[0].Path(fold: true))
            .Select(same => same.ToArray() is [{ Findings: [var only] }] ? only.Path() : same.Key)
            .ToList();

        // A wildcard can change how items pair, so the offer is tried before it is made.
        var paths = folded.Count > MostPathsToOffer || comparison.Differences([.. comparison.Plan.Listed, .. folded.Select(PathQuery.Parse)]).Count == 0
            ? folded
            : [.. differences.Select(finding => finding.Path()).Distinct().Take(MostPathsToOffer + 1)];
        return paths.Count > MostPathsToOffer ? []
            : ["To accept these differences:", .. toCode(new Acceptance([.. comparison.Plan.Listed.Select(path => path.Text)], paths)).Select(line => $"  {line}")];
    }
}
