using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Masking;
using JsonLite.Paths;
using JsonLite.Text;

namespace JsonLite.Baselines;

/// <summary>Warns that a new baseline holds stars, which will differ on the next run, or holds a secret.</summary>
internal static class MaskAdvice
{
    private const int MostPathsToName = 5;

    public static IEnumerable<string> For(MaskedText newVersion, DiffPlan plan)
    {
        var paths = UnlistedPaths(newVersion.Replaced, plan);
        if (paths.Count > 0)
        {
            yield return $"A masked value is saved as \"{Masks.Stars}\", which will differ. "
                + $"List its path after \"only in\": {Prose.List(paths, "and")}.";
        }

        if (newVersion.HasMaskedKeys)
        {
            yield return $"A key or comment that holds a secret is saved with {Masks.Stars} in its place. "
                + "List the object that has such a key.";
        }

        foreach (var line in ForExposed(newVersion))
        {
            yield return line;
        }
    }

    /// <summary>A line on the values that look secret and are saved all the same, if there are any.</summary>
    public static IEnumerable<string> ForExposed(MaskedText newVersion)
    {
        var paths = newVersion.Exposed.Select(PathForSettings).Distinct().Take(MostPathsToName).ToList();
        if (paths.Count == 0)
        {
            return [];
        }

        var list = string.Join(", ", paths);
        return
        [
            $"What looks like a secret is saved as it is. To keep it out, add \"maskedPaths\": [{list}] "
                + "to jsonlite.json, and let those paths differ.",
        ];
    }

    /// <summary>The first few paths, in quotes, of the masked values that no listed path excuses.</summary>
    private static List<string> UnlistedPaths(IReadOnlyList<Node> maskedValues, DiffPlan plan)
    {
        if (maskedValues.Count == 0)
        {
            return [];
        }

        var root = maskedValues[0].Document.Root;
        var listed = plan.Listed.SelectMany(path => path.Select(root).Found).ToHashSet();
        var unlisted = maskedValues.Where(value => !value.SelfAndAncestors().Any(listed.Contains));
        return unlisted.Select(PathForStep).Distinct().Take(MostPathsToName).ToList();
    }

    private static string PathForSettings(Node value) => JsonText.Quote(PathText.Of(value, fold: true));

    private static string PathForStep(Node value)
    {
        var path = PathText.Of(value, fold: true);
        return $"\"{path}\"";
    }
}
