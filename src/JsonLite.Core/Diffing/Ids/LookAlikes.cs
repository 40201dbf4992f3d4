using JsonLite.Diffing.Arrays;
using JsonLite.Documents;
using JsonLite.Matching;

namespace JsonLite.Diffing.Ids;

/// <summary>The waiting children of one pool whose outlines have the same hash.</summary>
internal sealed class LookAlikes
{
    private readonly Node[] _columns;
    private readonly OutlineRanking _ranking;
    private readonly RemainingColumns _untaken;

    public LookAlikes(Pool pool, IEnumerable<Outlined> rows, IEnumerable<Outlined> columns)
    {
        Pool = pool;
        _columns = [.. columns.Select(column => column.Child)];
        _ranking = new OutlineRanking([.. columns.Select(column => column.Outline)]);
        _untaken = new RemainingColumns(_columns.Length);

        // With both sides in the order of their sums, the first column that fits a row is seldom needed by a later one.
        Seekers = [.. rows.OrderBy(row => row.Outline).Select(row => new Seeker(row.Child, row.Outline, this))];
    }

    public Pool Pool { get; }

    public IReadOnlyList<Seeker> Seekers { get; }

    public IReadOnlyList<Node> Columns => _columns;

    /// <summary>The columns whose numbers are close enough to the seeker's, whether they are taken or not.</summary>
    public IEnumerable<Node> ColumnsFor(Seeker seeker)
    {
        var (start, end) = _ranking.RanksNear(seeker.Outline);
        return Enumerable.Range(start, end - start).Where(rank => IsNear(seeker, rank)).Select(ColumnAt);
    }

    /// <summary>Those of them that are still waiting. A column that is found to be taken is never tried again.</summary>
    public IEnumerable<Node> WaitingColumnsFor(Seeker seeker, Side document)
    {
        var (start, end) = _ranking.RanksNear(seeker.Outline);
        for (var rank = _untaken.FirstFrom(start); rank < end; rank = _untaken.FirstFrom(rank + 1))
        {
            if (!document.IsWaiting(ColumnAt(rank)))
            {
                _untaken.Remove(rank);
            }
            else if (IsNear(seeker, rank))
            {
                yield return ColumnAt(rank);
            }
        }
    }

    private bool IsNear(Seeker seeker, int rank) => seeker.Outline.IsNear(_ranking.Outlines[rank]);

    private Node ColumnAt(int rank) => _columns[_ranking.Positions[rank]];
}

/// <summary>A waiting child with its outline.</summary>
internal readonly record struct Outlined(Node Child, Outline Outline);
