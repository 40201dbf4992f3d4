using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Diffing;

/// <summary>Checks the second half of "exactly in": that each of its paths does differ somewhere.</summary>
internal static class UnchangedPaths
{
    /// <summary>Gives a finding for each path that had to differ and does not.</summary>
    public static IEnumerable<Finding> Find(Comparison comparison)
    {
        var listed = comparison.Plan.Listed;
        var selectedBy = listed.Distinct().ToDictionary(path => path, comparison.SelectInBoth);
        foreach (var path in comparison.Plan.ExactlyIn)
        {
            // Each path gets a diff of its own in which it is not excused, because a pairing that ignored the path
            // could pair unlike values for no reason. A path that overlaps it would hide its changes too.
            var region = new Region(selectedBy[path]);
            var pathsElsewhere = listed.Where(other => !selectedBy[other].Any(region.Overlaps)).ToList();
            var differences = comparison.DifferencesOutside(pathsElsewhere);
            if (!differences.Exists(region.IsChangedBy))
            {
                yield return Unchanged(comparison, path);
            }
        }
    }

    private static Finding Unchanged(Comparison comparison, PathQuery path)
    {
        var inDocument = path.Select(comparison.Actual).Reached;
        var inBaseline = path.Select(comparison.Baseline).Reached;
        return Finding.Unchanged(path, inBaseline, inDocument);
    }

    /// <summary>The values that one path selects, in both documents.</summary>
    private sealed class Region(IReadOnlyList<Node> selected)
    {
        private readonly HashSet<Node> _selected = [.. selected];
        private readonly HashSet<Node> _selectedAndAncestors =
            [.. selected.SelectMany(node => node.SelfAndAncestors())];

        /// <summary>Whether a value is selected, holds a selected value, or lies inside one.</summary>
        public bool Overlaps(Node node)
        {
            return _selectedAndAncestors.Contains(node) || node.SelfAndAncestors().Any(_selected.Contains);
        }

        public bool IsChangedBy(Finding difference)
        {
            if (difference.Kind == MismatchKind.Unexpected)
            {
                return Overlaps(difference.At);
            }

            var old = difference.Other!.Value;
            if (difference.Kind == MismatchKind.Missing)
            {
                return Overlaps(old);
            }

            // When a container gives way to another type of value, what was selected inside it has come or gone.
            var now = difference.At;
            var isAroundSelected = HoldsSelected(now) || HoldsSelected(old);
            if (difference.Kind == MismatchKind.WrongType && isAroundSelected)
            {
                return true;
            }

            // A filter can select just one of two paired values. That they differ then says nothing about the path.
            return Overlaps(now) && Overlaps(old);
        }

        private bool HoldsSelected(Node node) => _selectedAndAncestors.Contains(node) && !_selected.Contains(node);
    }
}
