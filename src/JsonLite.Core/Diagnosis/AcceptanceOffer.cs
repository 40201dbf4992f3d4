using JsonLite.Diffing;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Reporting;

namespace JsonLite.Diagnosis;

/// <summary>The end of a failed comparison's report: the code that would accept its differences.</summary>
internal static class AcceptanceOffer
{
    private const int MostPaths = 40;

    // Several groups can share one path, as when some items' values changed and others' types did.
    private const int MostGroups = 3 * MostPaths;

    /// <summary>Gives the lines of the offer, or none if no short list of paths would do.</summary>
    public static IEnumerable<string> For(Comparison comparison, List<Finding> differences, AcceptanceWriter toCode)
    {
        var groups = FindingGroup.Of(differences);
        if (groups.Count == 0 || groups.Count > MostGroups || IsWholeDocument(differences))
        {
            return [];
        }

        var paths = PathsWithWildcards(groups);
        if (paths.Count > MostPaths)
        {
            return [];
        }

        // A wildcard can change how items pair, so the offer is tried before it is made.
        if (!LeavesNoDifference(comparison, paths))
        {
            paths = ExactPaths(differences);
        }

        if (paths.Count > MostPaths)
        {
            return [];
        }

        var listed = comparison.Plan.Listed.Select(path => path.Text).ToList();
        var code = toCode(new Acceptance(listed, paths));
        return ["To accept these differences:", .. code.Select(line => $"  {line}")];
    }

    // To list the root would be to check nothing.
    private static bool IsWholeDocument(List<Finding> differences)
    {
        if (differences.Count != 1)
        {
            return false;
        }

        var isAtRoot = differences[0].At.Index == 0;
        return isAtRoot && !differences[0].IsAbsence;
    }

    /// <summary>Differences whose paths differ only in their indices share one path, with <c>[*]</c> in it.</summary>
    private static List<string> PathsWithWildcards(List<FindingGroup> groups)
    {
        List<string> paths = [];
        foreach (var sharingPath in groups.GroupBy(group => group.First.Path(fold: true)))
        {
            var findings = sharingPath.First().Findings;
            var isOneDifference = sharingPath.Count() == 1 && findings.Count == 1;
            if (isOneDifference)
            {
                paths.Add(findings[0].Path());
            }
            else
            {
                paths.Add(sharingPath.Key);
            }
        }

        return paths;
    }

    /// <summary>The path of each difference. It stops at one too many, since there may be millions.</summary>
    private static List<string> ExactPaths(List<Finding> differences)
    {
        return differences.Select(difference => difference.Path()).Distinct().Take(MostPaths + 1).ToList();
    }

    private static bool LeavesNoDifference(Comparison comparison, List<string> addedPaths)
    {
        List<PathQuery> listed = [.. comparison.Plan.Listed, .. addedPaths.Select(PathQuery.Parse)];
        return comparison.DifferencesOutside(listed).Count == 0;
    }
}
