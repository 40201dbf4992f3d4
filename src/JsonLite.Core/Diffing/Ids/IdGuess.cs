using JsonLite.Diffing.Arrays;
using JsonLite.Documents;
using JsonLite.Matching;

namespace JsonLite.Diffing.Ids;

/// <summary>
/// Links the ids of two documents that differ, so that a report marks the real faults and few others. It goes from the
/// surest pairs to the most doubtful, and never takes one back.
/// </summary>
internal sealed class IdGuess(Board board)
{
    private const int MostColumnsToTry = 16;

    private enum Certainty
    {
        /// <summary>A row pairs only with a column when each is the other's one look-alike.</summary>
        Sure,

        /// <summary>A row pairs with the first look-alike that fits.</summary>
        Likely,
    }

    public void Run(Trust trust)
    {
        var roots = board.MeetAtRoots();
        board.Open(roots.Pools);
        if (trust == Trust.Content)
        {
            PairLookAlikes(board.AllWaiting(), Certainty.Sure);
        }

        MakeLinks([roots]);

        // Each round can open the pools that lie one level deeper.
        var mayHaveNewPools = true;
        while (mayHaveNewPools && board.Old.Waiting.Count > 0)
        {
            PairLookAlikes(board.AllWaiting(), Certainty.Sure);

            // A child with no look-alike has changed. Pairing it makes links, which can make further pairs sure.
            PairNearest(board.AllWaiting().Where(HasOnlyOneSide));
            PairLookAlikes(board.AllWaiting(), Certainty.Sure);

            PairByEverCoarserColors();
            var lastPairs = PairNearest(board.AllWaiting());
            mayHaveNewPools = lastPairs.Exists(encounter => encounter.Pools.Count > 0);
        }
    }

    // Colors keep look-alikes apart, but a fault spoils those near it, and the size of its whole cluster.
    private void PairByEverCoarserColors()
    {
        board.ColorByCluster();
        board.RefineColors();
        PairLookAlikes(board.AllWaiting(), Certainty.Likely);

        board.ResetColors();
        board.RefineColors();
        PairLookAlikes(board.AllWaiting(), Certainty.Likely);

        board.ResetColors();
        PairLookAlikes(board.AllWaiting(), Certainty.Likely);
    }

    private static bool HasOnlyOneSide(LookAlikes group) => group.Seekers.Count == 0 || group.Columns.Count == 0;

    private static bool IsOnePair(LookAlikes group) => group.Seekers.Count == 1 && group.Columns.Count == 1;

    /// <summary>
    /// After each pair, it goes on with the rows that share an id with it, since those have fewer choices.
    /// </summary>
    private void PairLookAlikes(List<LookAlikes> groups, Certainty certainty)
    {
        var seekers = new Stack<Seeker>();
        Push(groups, seekers, certainty);
        while (seekers.TryPop(out var seeker))
        {
            if (board.Old.IsWaiting(seeker.Row))
            {
                Push(PairWithFirstFit(seeker), seekers, certainty);
            }
        }
    }

    private static void Push(List<LookAlikes> groups, Stack<Seeker> seekers, Certainty certainty)
    {
        var wanted = groups.Where(group => certainty == Certainty.Likely || IsOnePair(group));
        foreach (var seeker in wanted.SelectMany(group => group.Seekers).Reverse())
        {
            seekers.Push(seeker);
        }
    }

    /// <returns>The waiting children that the new pair concerns, if there is such a pair.</returns>
    private List<LookAlikes> PairWithFirstFit(Seeker seeker)
    {
        foreach (var column in seeker.LookAlikes.WaitingColumnsFor(seeker, board.New).Take(MostColumnsToTry))
        {
            var encounter = board.Meet(seeker.Row, column, seeker.LookAlikes.Pool);
            var links = Board.TryToLink(encounter);
            if (links is not null)
            {
                board.Pair(seeker.Row, column);
                board.Open(encounter.Pools);
                return board.ConcernedBy(links, encounter.Pools);
            }
        }

        return [];
    }

    /// <summary>Pairs the children of each pool although they differ, until one side has none left.</summary>
    private List<Encounter> PairNearest(IEnumerable<LookAlikes> groups)
    {
        List<Encounter> encounters = [];
        foreach (var inPool in groups.GroupBy(group => group.Pool))
        {
            var rows = inPool.SelectMany(group => group.Seekers).Select(seeker => seeker.Row);
            var columns = inPool.SelectMany(group => group.Columns);
            foreach (var (row, column) in NearestPairs(InTextOrder(rows), InTextOrder(columns)))
            {
                encounters.Add(board.Meet(row, column, inPool.Key));
                board.Pair(row, column);
            }
        }

        MakeLinks(encounters);
        board.Open(encounters.SelectMany(encounter => encounter.Pools));
        return encounters;
    }

    private static List<Node> InTextOrder(IEnumerable<Node> children) => [.. children.OrderBy(child => child.Index)];

    private List<(Node Row, Node Column)> NearestPairs(List<Node> rows, List<Node> columns)
    {
        var pairing = new Pairing(rows.Count, columns.Count);
        PairLinkedKeys(rows, columns, pairing);
        NearestItems.PairLeftovers(
            pairing,
            sketchOfRow: row => board.Old.SketchOf(rows[row]),
            sketchOfColumn: column => board.New.SketchOf(columns[column]));

        var pairedRows = Enumerable.Range(0, rows.Count).Except(pairing.FreeRows);
        return pairedRows.Select(row => (rows[row], columns[pairing.ColumnOf[row]])).ToList();
    }

    // Two members whose keys are linked belong together, however much their values differ.
    private void PairLinkedKeys(List<Node> rows, List<Node> columns, Pairing pairing)
    {
        var columnsByLink = Enumerable.Range(0, columns.Count).ToLookup(at => board.New.Ids.OfKey(columns[at])?.Link);
        for (var row = 0; row < rows.Count; row++)
        {
            var link = board.Old.Ids.OfKey(rows[row])?.Link;
            if (link is not null && columnsByLink.Contains(link))
            {
                pairing.Pair(row, columnsByLink[link].Single());
            }
        }
    }

    /// <summary>
    /// Makes the links that can be made. Of those that go against each other, the most frequent wins.
    /// </summary>
    private static void MakeLinks(List<Encounter> encounters)
    {
        var alike = encounters.SelectMany(encounter => encounter.Links).GroupBy(link => (link.Old, link.New));
        foreach (var link in alike.OrderByDescending(links => links.Count()).Select(links => links.First()))
        {
            if (link.CanBeMade)
            {
                link.Make();
            }
        }
    }
}
