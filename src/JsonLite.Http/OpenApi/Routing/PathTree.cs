using JsonLite.Documents;

namespace JsonLite.Http.OpenApi.Routing;

/// <summary>Finds what is filed under the templates that a path fits, without trying each template.</summary>
internal sealed class PathTree<T>
{
    private readonly Dictionary<string, PathTree<T>> _literals = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Branch> _withParameters = [];
    private readonly List<T> _values = [];

    public void Add(PathPattern pattern, T value)
    {
        var tree = this;
        foreach (var segment in pattern.Segments)
        {
            tree = tree.BranchFor(segment);
        }

        tree._values.Add(value);
    }

    /// <summary>
    /// Gives the values whose templates fit, whatever the letter case and the trailing slash. At the first segment in
    /// which two templates differ, the more literal one comes first.
    /// </summary>
    public List<T> Find(UrlPath path)
    {
        List<T> found = [];
        Collect(path.Segments, found);
        return found;
    }

    private void Collect(ReadOnlySpan<string> segments, List<T> found)
    {
        CallStack.EnsureRoom();
        if (segments.IsEmpty)
        {
            found.AddRange(_values);
            return;
        }

        if (_literals.TryGetValue(segments[0], out var literal))
        {
            literal.Collect(segments[1..], found);
        }

        foreach (var branch in _withParameters)
        {
            if (branch.Segment.Matches(segments[0], StringComparison.OrdinalIgnoreCase))
            {
                branch.Tree.Collect(segments[1..], found);
            }
        }
    }

    private PathTree<T> BranchFor(SegmentPattern segment)
    {
        if (segment.IsLiteral)
        {
            if (!_literals.TryGetValue(segment.Shape, out var literal))
            {
                literal = new PathTree<T>();
                _literals[segment.Shape] = literal;
            }

            return literal;
        }

        var branch = _withParameters.Find(known => known.Segment.Shape == segment.Shape);
        if (branch is null)
        {
            branch = new Branch(segment, new PathTree<T>());
            var moreSpecific = _withParameters.Count(known => known.Segment.LiteralLength >= segment.LiteralLength);
            _withParameters.Insert(moreSpecific, branch);
        }

        return branch.Tree;
    }

    private sealed record Branch(SegmentPattern Segment, PathTree<T> Tree);
}
