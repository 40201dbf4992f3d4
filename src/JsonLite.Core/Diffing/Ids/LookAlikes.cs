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

    /// <summary>
    /// How many columns a seeker has to choose from, on average. Under a tolerance, numbers rule some out.
    /// </summary>
    public double Choice()
    {
        var ranges = Seekers.Select(seeker => _ranking.RanksNear(seeker.Outline));
        return ranges.Select(range => range.End - range.Start).DefaultIfEmpty().Average();
    }

    /// <summary>The waiting columns whose numbers are close enough to the seeker's.</summary>
    public IEnumerable<Node> WaitingColumnsFor(Seeker seeker, Side document)
    {
        return ColumnsFor(seeker, _untaken, isGone: column => !document.IsWaiting(column));
    }

    /// <summary>The columns whose numbers are close enough to the seeker's.</summary>
    /// <param name="seeker">The row.</param>
    /// <param name="remaining">
    /// The columns to look at. One that is found to be gone is removed from them for good.
    /// </param>
    /// <param name="isGone">Tells whether a column is of no more use to any row.</param>
    public IEnumerable<Node> ColumnsFor(Seeker seeker, RemainingColumns remaining, Predicate<Node> isGone)
    {
        var (start, end) = _ranking.RanksNear(seeker.Outline);
        for (var rank = remaining.FirstFrom(start); rank < end; rank = remaining.FirstFrom(rank + 1))
        {
            if (!IsNear(seeker, rank))
            {
                continue;
            }

            if (isGone(ColumnAt(rank)))
            {
                remaining.Remove(rank);
            }
            else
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
