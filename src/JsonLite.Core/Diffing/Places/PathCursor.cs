using JsonLite.Paths;

namespace JsonLite.Diffing.Places;

/// <summary>How far one path has got: it stands before one of its segments, or at its end.</summary>
internal sealed class PathCursor
{
    private readonly Segment[] _segments;
    private readonly int _position;

    private PathCursor(Segment[] segments, int position, PathGoal goal)
    {
        _segments = segments;
        _position = position;
        Goal = goal;
    }

    public PathGoal Goal { get; }

    /// <summary>Whether the path selects the place that it has reached.</summary>
    public bool IsAtEnd => _position == _segments.Length;

    public bool IsBeforeLastSegment => _position == _segments.Length - 1;

    /// <summary>The segment that a child must satisfy next. A cursor at the end has none.</summary>
    public Segment Segment => _segments[_position];

    /// <summary>The cursor after that segment. It is made once, since states compare cursors by identity.</summary>
    public PathCursor Next => field ??= new PathCursor(_segments, _position + 1, Goal);

    public static PathCursor AtStart(PathQuery path, PathGoal goal) => new(path.Segments, position: 0, goal);
}
