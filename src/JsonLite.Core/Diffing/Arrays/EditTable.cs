namespace JsonLite.Diffing.Arrays;

/// <summary>
/// Finds the cheapest edits between two sequences. The shorter goes down the table and the longer goes across, and a
/// cell holds the cheapest way to use up that many items of each.
/// </summary>
/// <remarks>
/// Only a band around the diagonal is filled, so the work grows with the number of edits. The band's <c>slack</c> is
/// how far it reaches on either side of what the difference in length requires. A cell's <c>offset</c> is its place
/// within its row of the band, so the cells of one diagonal have the same offset.
/// </remarks>
/// <param name="shorter">The length of the sequence that goes down the table.</param>
/// <param name="longer">The length of the sequence that goes across.</param>
/// <param name="costOfPairing">The cost of pairing an item of the shorter with an item of the longer.</param>
internal sealed class EditTable(int shorter, int longer, Func<int, int, double> costOfPairing)
{
    private const int CostOfSkipping = 1;
    private const int LeastSlack = 1;

    /// <summary>The last edit on the way to a cell.</summary>
    private enum Move : byte
    {
        Pair,
        SkipDown,
        SkipAcross,
    }

    /// <summary>The size of the narrowest band.</summary>
    public long FewestCells => Cells(LeastSlack);

    /// <summary>
    /// Doubles the slack until no edits outside the band could be cheaper, or until the band would have more than
    /// <paramref name="mostCells"/>. Gives the items that the cheapest edits pair, from last to first.
    /// </summary>
    public List<(int InShorter, int InLonger)> CheapestPairs(long mostCells)
    {
        var slack = LeastSlack;
        while (true)
        {
            var moves = new Move[Cells(slack)];
            var cost = Fill(moves, slack);

            // To leave the band and come back takes more skips than the band is wide.
            var isCheapestOfAll = cost <= Width(slack) * CostOfSkipping;
            var coversWholeTable = slack >= shorter;
            var isWidestAllowed = Cells(2 * slack) > mostCells;
            if (isCheapestOfAll || coversWholeTable || isWidestAllowed)
            {
                return TraceBack(moves, slack);
            }

            slack *= 2;
        }
    }

    private int Width(int slack) => longer - shorter + (2 * slack) + 1;

    private long Cells(int slack) => (shorter + 1L) * Width(slack);

    /// <summary>Notes the best move for each cell of the band, and returns the cost of the whole.</summary>
    private double Fill(Move[] moves, int slack)
    {
        // One row of costs is enough. Until an entry is overwritten, it holds the cost from the row above.
        var width = Width(slack);
        var costs = new double[width];
        for (var down = 0; down <= shorter; down++)
        {
            for (var offset = 0; offset < width; offset++)
            {
                var across = down + offset - slack;
                var best = CheapestWayTo(down, across, costs, offset);
                costs[offset] = best.Cost;
                moves[((long)down * width) + offset] = best.LastMove;
            }
        }

        var offsetOfLastCell = longer - shorter + slack;
        return costs[offsetOfLastCell];
    }

    private Way CheapestWayTo(int down, int across, double[] costs, int offset)
    {
        if (across < 0 || across > longer)
        {
            return Way.Impossible;
        }

        if (down == 0 && across == 0)
        {
            return Way.Start;
        }

        var best = Way.Impossible;
        if (down > 0 && across > 0)
        {
            best = new Way(costs[offset] + costOfPairing(down - 1, across - 1), Move.Pair);
        }

        // This move wins a tie, so that of several equal items the earliest is paired and the later ones are extra.
        if (offset > 0)
        {
            var fromLeft = costs[offset - 1] + CostOfSkipping;
            if (fromLeft <= best.Cost)
            {
                best = new Way(fromLeft, Move.SkipAcross);
            }
        }

        if (down > 0 && offset + 1 < costs.Length)
        {
            var fromAbove = costs[offset + 1] + CostOfSkipping;
            if (fromAbove < best.Cost)
            {
                best = new Way(fromAbove, Move.SkipDown);
            }
        }

        return best;
    }

    private List<(int InShorter, int InLonger)> TraceBack(Move[] moves, int slack)
    {
        List<(int InShorter, int InLonger)> pairs = [];
        var width = Width(slack);
        var down = shorter;
        var across = longer;
        while (down > 0 && across > 0)
        {
            var offset = across - down + slack;
            var move = moves[((long)down * width) + offset];
            switch (move)
            {
                case Move.Pair:
                    down--;
                    across--;
                    pairs.Add((down, across));
                    break;
                case Move.SkipDown:
                    down--;
                    break;
                case Move.SkipAcross:
                    across--;
                    break;
                default:
                    throw new InvalidOperationException($"Unknown move: {move}.");
            }
        }

        return pairs;
    }

    /// <summary>A way to reach a cell.</summary>
    private readonly record struct Way(double Cost, Move LastMove)
    {
        // No trace follows the move of either of these.
        public static Way Start => new(Cost: 0, Move.Pair);

        public static Way Impossible => new(double.PositiveInfinity, Move.Pair);
    }
}
