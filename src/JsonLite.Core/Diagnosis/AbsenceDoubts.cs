using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Paths;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Diagnosis;

/// <summary>Notices a path at which nothing is found only because the path is mistaken.</summary>
internal sealed class AbsenceDoubts
{
    private readonly PathCheck _check;
    private readonly Node _root;

    private AbsenceDoubts(PathCheck check, Node root)
    {
        _check = check;
        _root = root;
    }

    private Segment[] Segments => _check.Path.Segments;

    private string QuotedPath => $"\"{_check.Path.Text}\"";

    /// <summary>The warnings for those checks that let a value be missing, and whose paths find none.</summary>
    public static List<Warning> For(IEnumerable<PathCheck> checks, Node root)
    {
        var mayPassOnNothing = checks.Where(check => check.Rule.AllowsAbsence);
        return mayPassOnNothing.Select(check => new AbsenceDoubts(check, root).Find()).OfType<Warning>().ToList();
    }

    private static IEnumerable<string> KeysOf(Node parent) =>
        parent.Children.Where(child => child.HasKey).Select(child => child.Name);

    private static string PathOf(Gap gap) => PathText.Of(gap.Parent) + gap.Step.ToString(fold: false);

    /// <summary>The values among which a segment chooses.</summary>
    private static List<Node> CandidatesOf(Segment segment, IEnumerable<Node> parents)
    {
        if (segment.IsRecursive)
        {
            parents = parents.SelectMany(parent => parent.SelfAndDescendants());
        }

        return parents.SelectMany(parent => parent.Children).ToList();
    }

    private Warning? Find()
    {
        // The path is followed one segment further each time, to the first that finds nothing.
        IReadOnlyList<Node> parents = [_root];
        for (var length = 1; length <= Segments.Length; length++)
        {
            var selection = new PathQuery(_check.Path.Text, Segments[..length]).Select(_root);
            if (selection.Found.Count == 0)
            {
                var segment = Segments[length - 1];
                var candidates = CandidatesOf(segment, parents);
                var gaps = selection.Gaps.Where(gap => gap.IsLast).ToList();
                return OfOtherCase(segment, candidates)
                    ?? OfFilters(segment, candidates)
                    ?? OfGaps(gaps, isParent: length < Segments.Length);
            }

            parents = selection.Found;
        }

        return null;
    }

    private Warning? OfOtherCase(Segment segment, List<Node> candidates)
    {
        var names = segment.Selectors.Select(selector => selector.Step?.Name).OfType<string>();
        var sought = names.ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var child in candidates)
        {
            if (child.HasKey && sought.Contains(child.Name))
            {
                return Warn(
                    $"Nothing is at {QuotedPath}, but {PathText.Of(child)} is there, which differs only in case.",
                    $"Did you mean {JsonText.Quote(child.Name)}?");
            }
        }

        return null;
    }

    private Warning? OfFilters(Segment segment, List<Node> candidates)
    {
        foreach (var filter in segment.Selectors.OfType<Selector.Filter>())
        {
            var doubt = FilterDoubts.Find(filter, candidates);
            if (doubt is not null)
            {
                return Warn($"Nothing is at {QuotedPath}, but {doubt.Cause}", doubt.Remedy);
            }
        }

        return null;
    }

    private Warning? OfGaps(List<Gap> gaps, bool isParent)
    {
        // A wildcard or filter that finds nothing leaves no gap. Any other rule has failed already if a parent is gone.
        if (gaps.Count == 0 || _check.Rule is not AbsentRule)
        {
            return null;
        }

        if (isParent)
        {
            return OfMissingParent(gaps[0]);
        }

        var couldBeThere = gaps.Exists(gap => gap.Parent.Is(gap.Step.ContainerType | JsonTypes.Null));
        if (couldBeThere)
        {
            return null;
        }

        var parent = PathText.Of(gaps[0].Parent);
        return Warn(
            $"{QuotedPath} is absent only because {parent} is of a type that cannot hold it.",
            $"Correct the path, or check the value at {parent}.");
    }

    private Warning OfMissingParent(Gap gap)
    {
        var doubt = $"{QuotedPath} is absent only because {PathOf(gap)} is missing.";
        var nearest = Spelling.Nearest(gap.Step.Name ?? "", KeysOf(gap.Parent));
        if (nearest is not null)
        {
            return Warn(doubt, $"Did you mean {JsonText.Quote(nearest)}?");
        }

        return Warn(doubt, $"Correct the path, or check that {PathOf(gap)} is absent.");
    }

    private Warning Warn(string doubt, string remedy) => new(_check.Rule.Source.ToString(), doubt, remedy);
}
