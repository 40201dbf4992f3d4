using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Diagnosis;

/// <summary>Points out the paths of a failed comparison that did not work as meant, often through a slip.</summary>
internal static class IdlePathHints
{
    public static IEnumerable<string> For(Comparison comparison)
    {
        var plan = comparison.Plan;
        var valuePaths = plan.Listed.Concat(plan.ConsistentIds);
        var selectingNothing = valuePaths.Where(path => !SelectsAnything(comparison, path)).ToList();
        if (selectingNothing.Count > 0)
        {
            yield return Hint(comparison, selectingNothing, "selected nothing");
        }

        var arrayPaths = plan.Unordered.Concat(plan.PairBy.Select(key => key.Arrays));
        var selectingNoArray = arrayPaths.Where(path => !SelectsAnArray(comparison, path)).ToList();
        if (selectingNoArray.Count > 0)
        {
            yield return Hint(comparison, selectingNoArray, "selected no array");
        }

        if (comparison.Ids?.GaveUp == true)
        {
            yield return "These ids can correspond in too many ways to try them all, so the marks may be false. "
                + "Compare fewer arrays in any order, or pair their items by a key that is not an id.";
        }
    }

    private static string Hint(Comparison comparison, List<PathQuery> idlePaths, string problem)
    {
        var hint = $"{QuotedPaths.List(idlePaths)} {problem} in either document.";
        var deeperPath = FindDeeperPath(comparison, idlePaths);
        if (deeperPath is null)
        {
            return hint;
        }

        return $"{hint} A bare name is the top-level key alone; for any depth, write \"{deeperPath}\".";
    }

    /// <summary>Finds the first bare name that would select something if it were sought at any depth.</summary>
    private static string? FindDeeperPath(Comparison comparison, List<PathQuery> idlePaths)
    {
        foreach (var path in idlePaths)
        {
            var name = BareNameOf(path);
            if (name is null)
            {
                continue;
            }

            var atAnyDepth = "$.." + PathText.Key(name).TrimStart('.');
            if (SelectsAnything(comparison, PathQuery.Parse(atAnyDepth)))
            {
                return atAnyDepth;
            }
        }

        return null;
    }

    /// <summary>The key that a path names, if the path is nothing more than one top-level key.</summary>
    private static string? BareNameOf(PathQuery path)
    {
        if (path.Segments.Length != 1)
        {
            return null;
        }

        var segment = path.Segments[0];
        if (segment.IsRecursive || segment.Selectors.Length != 1)
        {
            return null;
        }

        return segment.Selectors[0].Step?.Name;
    }

    private static bool SelectsAnything(Comparison comparison, PathQuery path)
    {
        return comparison.SelectInBoth(path).Count > 0;
    }

    private static bool SelectsAnArray(Comparison comparison, PathQuery path)
    {
        return comparison.SelectInBoth(path).Any(value => value.Type == JsonTypes.Array);
    }
}
