using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Diffing.Places;

/// <summary>
/// How far each of the user's paths has got at one place in the documents, and so what they say about that place. The
/// diff carries the state down as it pairs values, so a path keeps its meaning whichever items end up paired.
/// </summary>
/// <remarks>
/// A state is a list of cursors, built by adding one cursor to a shorter state. Each state keeps the longer ones that
/// were built from it. So a step that was taken before allocates nothing, and states can be compared by identity.
/// The Enter methods run for most values of a document, which is why each has a plain loop of its own. Their
/// <c>position</c> and <c>count</c> are an item's index and its array's length, which a member does not need.
/// </remarks>
internal sealed class PathState
{
    private readonly PathState _empty;
    private readonly PathState? _shorter;
    private readonly PathCursor? _lastCursor;
    private readonly Dictionary<PathCursor, PathState> _longer = [];

    private PathState()
    {
        _empty = this;
    }

    private PathState(PathState shorter, PathCursor cursor)
    {
        _empty = shorter._empty;
        _shorter = shorter;
        _lastCursor = cursor;

        IsListed = shorter.IsListed || (cursor.IsAtEnd && cursor.Goal is PathGoal.Listed);
        IsUnordered = shorter.IsUnordered || (cursor.IsAtEnd && cursor.Goal is PathGoal.Unordered);
        MayListChildren = shorter.MayListChildren || (cursor.IsBeforeLastSegment && cursor.Goal is PathGoal.Listed);

        Key = shorter.Key;
        if (cursor.IsAtEnd && cursor.Goal is PathGoal.Paired paired)
        {
            Key = paired.Key;
        }
    }

    /// <summary>Whether the value here may differ.</summary>
    public bool IsListed { get; }

    /// <summary>Whether a listed path could select a child of the value here.</summary>
    public bool MayListChildren { get; }

    /// <summary>Whether the items of an array here may come in any order.</summary>
    public bool IsUnordered { get; }

    /// <summary>The key that pairs the items of an array here, if there is one.</summary>
    public PairingKey? Key { get; }

    /// <summary>Whether the order of the items of an array here counts.</summary>
    public bool KeepsOrder => Key is null && !IsUnordered;

    /// <summary>The paths that go further down, except those that go on with an index or a slice.</summary>
    public PathState WithoutIndices => field ??= KeepPending(cursor => !PicksByIndex(cursor.Segment));

    /// <summary>Whether a path could select an item of an array here by its index.</summary>
    public bool DependsOnIndex => Pending.Any(cursor => cursor.Segment.Selectors.Any(test => test.IsPositional));

    /// <summary>Whether a listed path could select anything inside the value here.</summary>
    public bool MayListAnything => Pending.Any(cursor => cursor.Goal is PathGoal.Listed);

    /// <summary>The cursors that have not reached the end of their paths, in the order they were added.</summary>
    private PathCursor[] Pending => field ??= [.. CursorsFromLast().Where(cursor => !cursor.IsAtEnd).Reverse()];

    /// <summary>What every child starts with: the paths that wait at a <c>..</c>, which applies at any depth.</summary>
    private PathState Inherited => field ??= KeepPending(cursor => cursor.Segment.IsRecursive);

    public static PathState AtRoot(
        IEnumerable<PathQuery> listed, IEnumerable<PathQuery> unordered, IEnumerable<PairingKey> keys)
    {
        var state = new PathState();
        foreach (var path in listed)
        {
            state = new PathState(state, PathCursor.AtStart(path, new PathGoal.Listed()));
        }

        foreach (var path in unordered)
        {
            state = new PathState(state, PathCursor.AtStart(path, new PathGoal.Unordered()));
        }

        foreach (var key in keys)
        {
            state = new PathState(state, PathCursor.AtStart(key.Arrays, new PathGoal.Paired(key)));
        }

        return state;
    }

    /// <summary>
    /// Steps to a child that has a partner in the other document. A filter has to hold for both, or a change could
    /// excuse itself.
    /// </summary>
    public PathState EnterPaired(Node child, Node partner, int position = 0, int count = 0)
    {
        var next = Inherited;
        foreach (var cursor in Pending)
        {
            var segment = cursor.Segment;
            if (segment.Selects(child, position, count) && segment.Selects(partner, position, count))
            {
                next = next.With(cursor.Next);
            }
        }

        return next;
    }

    /// <summary>
    /// Steps to a child that the other document lacks. A filter that looks at the root has to hold for both roots.
    /// </summary>
    public PathState EnterUnpaired(Node child, Document otherDocument, int position = 0, int count = 0)
    {
        var next = Inherited;
        foreach (var cursor in Pending)
        {
            if (cursor.Segment.Selects(child, position, count, otherDocument))
            {
                next = next.With(cursor.Next);
            }
        }

        return next;
    }

    /// <summary>Steps to a child whose partner is not known yet, so a filter looks at this child alone.</summary>
    public PathState EnterBeforePairing(Node child, int position = 0, int count = 0)
    {
        var next = Inherited;
        foreach (var cursor in Pending)
        {
            if (cursor.Segment.Selects(child, position, count))
            {
                next = next.With(cursor.Next);
            }
        }

        return next;
    }

    /// <summary>Steps to a child as if every index and filter selected it.</summary>
    public PathState EnterLoosely(Node child)
    {
        var next = Inherited;
        foreach (var cursor in Pending)
        {
            if (cursor.Segment.MaySelect(child))
            {
                next = next.With(cursor.Next);
            }
        }

        return next;
    }

    private static bool PicksByIndex(Segment segment)
    {
        return !segment.IsRecursive && segment.Selectors.Length == 1 && segment.Selectors[0].IsPositional;
    }

    private PathState KeepPending(Func<PathCursor, bool> isKept)
    {
        var state = _empty;
        foreach (var cursor in Pending.Where(isKept))
        {
            state = state.With(cursor);
        }

        return state;
    }

    private PathState With(PathCursor cursor)
    {
        if (_longer.TryGetValue(cursor, out var known))
        {
            return known;
        }

        var state = AlreadyHas(cursor) ? this : new PathState(this, cursor);
        _longer[cursor] = state;
        return state;
    }

    private bool AlreadyHas(PathCursor cursor)
    {
        // Only ".." can bring a path to the same segment twice, so no other cursor needs the search.
        var canRepeat = !cursor.IsAtEnd && cursor.Segment.IsRecursive;
        return canRepeat && CursorsFromLast().Contains(cursor);
    }

    private IEnumerable<PathCursor> CursorsFromLast()
    {
        for (var state = this; state != _empty; state = state._shorter!)
        {
            yield return state._lastCursor!;
        }
    }
}
