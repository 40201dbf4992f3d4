using JsonLite.Diffing.Arrays;
using JsonLite.Diffing.Places;
using JsonLite.Documents;

namespace JsonLite.Diffing.Ids;

/// <summary>
/// Both documents while their ids are being linked, and the moves that a search and a guess both make.
/// </summary>
internal sealed class Board(Side old, Side now, PathState rootState, IItemComparer comparer)
{
    // Each round costs a pass over both documents, and few documents have ids that only a fifth would tell apart.
    private const int RoundsOfRefinement = 4;

    // Keeping track of a child costs about as much as walking this many values.
    private const int WorkPerChild = 8;

    public Side Old => old;

    public Side New => now;

    /// <summary>How many values have been walked or outlined so far.</summary>
    public long Work { get; private set; }

    public Encounter MeetAtRoots()
    {
        var encounter = new Encounter(old.Ids, now.Ids, comparer);
        encounter.Walk(old.Ids.Root, now.Ids.Root, rootState);
        return encounter;
    }

    public Encounter Meet(Node row, Node column, Pool pool)
    {
        Work += row.Size + WorkPerChild;
        var encounter = new Encounter(old.Ids, now.Ids, comparer);
        encounter.WalkChildren(row, column, pool.StateOf(row, column));
        return encounter;
    }

    /// <summary>Makes all the links that an encounter needs, or none.</summary>
    /// <returns>The links that are new, or null if the values differ or a link goes against an earlier one.</returns>
    public static List<IdLink>? TryToLink(Encounter encounter)
    {
        if (!encounter.IsSame)
        {
            return null;
        }

        List<IdLink> made = [];
        foreach (var link in encounter.Links)
        {
            if (link.CanBeMade)
            {
                link.Make();
                made.Add(link);
            }
            else if (!link.Holds)
            {
                made.ForEach(earlier => earlier.Break());
                return null;
            }
        }

        return made;
    }

    public void Open(IEnumerable<Pool> pools)
    {
        foreach (var pool in pools)
        {
            old.StartWaiting(pool.Rows, pool);
            now.StartWaiting(pool.Columns, pool);
        }
    }

    public void Close(IEnumerable<Pool> pools)
    {
        foreach (var pool in pools)
        {
            old.StopWaiting(pool.Rows);
            now.StopWaiting(pool.Columns);
        }
    }

    public void Pair(Node row, Node column)
    {
        old.StopWaiting([row]);
        now.StopWaiting([column]);
    }

    public void Unpair(Node row, Node column, Pool pool)
    {
        old.StartWaiting([row], pool);
        now.StartWaiting([column], pool);
    }

    public void ColorByCluster()
    {
        old.ColorByCluster();
        now.ColorByCluster();
    }

    public void RefineColors()
    {
        for (var round = 0; round < RoundsOfRefinement; round++)
        {
            old.RefineColors();
            now.RefineColors();
        }
    }

    public void ResetColors()
    {
        old.ResetColors();
        now.ResetColors();
    }

    /// <summary>Groups all the waiting children. The groups with the least choice come first.</summary>
    public List<LookAlikes> AllWaiting() => Group(old.Waiting, now.Waiting);

    /// <summary>Groups the waiting children that a move concerns: those with its new links, or in its pools.</summary>
    public List<LookAlikes> ConcernedBy(IReadOnlyList<IdLink> links, IReadOnlyList<Pool> pools)
    {
        var rows = links.SelectMany(link => old.WaitingWith(link.Old)).Union(pools.SelectMany(pool => pool.Rows));
        var columns = links.SelectMany(link => now.WaitingWith(link.New)).Union(pools.SelectMany(pool => pool.Columns));
        return Group([.. rows], [.. columns]);
    }

    private List<LookAlikes> Group(List<Node> rows, List<Node> columns)
    {
        if (rows.Count == 0 && columns.Count == 0)
        {
            return [];
        }

        var rowsByLook = ByLook(rows, old);
        var columnsByLook = ByLook(columns, now);
        var looks = rowsByLook.Concat(columnsByLook).Select(group => group.Key).Distinct();
        var groups = looks.Select(look => new LookAlikes(look.Pool, rowsByLook[look], columnsByLook[look]));
        return [.. groups.OrderBy(group => group.Choice())];
    }

    private ILookup<(Pool Pool, long Hash), Outlined> ByLook(List<Node> children, Side side)
    {
        Work += children.Sum(child => child.Size + WorkPerChild);
        var outlined = children.Select(child => new Outlined(child, side.OutlineOf(child)));
        return outlined.ToLookup(entry => (side.PoolOf(entry.Child), entry.Outline.Hash));
    }
}
