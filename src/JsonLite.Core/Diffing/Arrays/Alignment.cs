using JsonLite.Documents;
using JsonLite.Matching;

namespace JsonLite.Diffing.Arrays;

/// <summary>
/// Pairs the items of two arrays in their order, with the fewest edits, so that one inserted item is one difference.
/// </summary>
internal sealed class Alignment
{
    private const int MostCells = 2_000_000;

    // The table's band widens only up to this, so that the search for a better alignment takes linear time.
    private const int MostCellsPerItemToWiden = 128;

    // A removal and an addition cost 2 together. A change always costs less, and the less the more alike the items are.
    private const double CostOfUnlikeItems = 1.9;
    private const double DiscountForLikeness = 1.4;

    private readonly ArrayPair _arrays;
    private readonly int _commonStart;
    private readonly Middle _old;
    private readonly Middle _new;

    private Alignment(ArrayPair arrays, int commonStart, int commonEnd)
    {
        _arrays = arrays;
        _commonStart = commonStart;
        _old = new Middle(arrays, arrays.OldItems[commonStart..^commonEnd]);
        _new = new Middle(arrays, arrays.NewItems[commonStart..^commonEnd]);
    }

    public static Pairing PairInOrder(ArrayPair arrays)
    {
        var rows = arrays.OldItems.Length;
        var columns = arrays.NewItems.Length;
        if (rows == columns)
        {
            return PairByPosition(rows);
        }

        var pairing = new Pairing(rows, columns);
        var shorterLength = Math.Min(rows, columns);
        var commonStart = PairCommonStart(arrays, pairing, mostItems: shorterLength);
        var commonEnd = PairCommonEnd(arrays, pairing, mostItems: shorterLength - commonStart);
        if (commonStart + commonEnd < shorterLength)
        {
            var alignment = new Alignment(arrays, commonStart, commonEnd);
            foreach (var (row, column) in alignment.AlignMiddles())
            {
                pairing.Pair(commonStart + row, commonStart + column);
            }
        }

        return pairing;
    }

    private static Pairing PairByPosition(int length)
    {
        var pairing = new Pairing(length, length);
        for (var position = 0; position < length; position++)
        {
            pairing.Pair(position, position);
        }

        return pairing;
    }

    /// <summary>Pairs items from the start for as long as they are the same, and returns how many.</summary>
    private static int PairCommonStart(ArrayPair arrays, Pairing pairing, int mostItems)
    {
        var count = 0;
        while (count < mostItems && arrays.IsSame(count, count))
        {
            pairing.Pair(count, count);
            count++;
        }

        return count;
    }

    /// <summary>Pairs items from the end for as long as they are the same, and returns how many.</summary>
    private static int PairCommonEnd(ArrayPair arrays, Pairing pairing, int mostItems)
    {
        var lastRow = arrays.OldItems.Length - 1;
        var lastColumn = arrays.NewItems.Length - 1;
        var count = 0;
        while (count < mostItems && arrays.IsSame(lastRow - count, lastColumn - count))
        {
            pairing.Pair(lastRow - count, lastColumn - count);
            count++;
        }

        return count;
    }

    /// <summary>Gives the pairs, with rows and columns counted from the end of the common start.</summary>
    private List<(int Row, int Column)> AlignMiddles()
    {
        if (_old.Hashes.Length <= _new.Hashes.Length)
        {
            return Align(_old.Hashes, _new.Hashes, CostOfPairing);
        }

        // The edits are the same either way round, so the sides change places to put the shorter one first.
        var swapped = Align(_new.Hashes, _old.Hashes, (column, row) => CostOfPairing(row, column));
        return swapped.ConvertAll(pair => (Row: pair.InLonger, Column: pair.InShorter));
    }

    private double CostOfPairing(int row, int column)
    {
        var mayBeSame = _old.Hashes[row] == _new.Hashes[column];
        if (mayBeSame && _arrays.IsSame(_commonStart + row, _commonStart + column))
        {
            return 0;
        }

        var likeness = _old.Sketches[row].Likeness(_new.Sketches[column]);
        return CostOfUnlikeItems - (DiscountForLikeness * likeness);
    }

    private static List<(int InShorter, int InLonger)> Align(long[] shorter, long[] longer, Func<int, int, double> cost)
    {
        var table = new EditTable(shorter.Length, longer.Length, cost);
        if (table.FewestCells > MostCells)
        {
            return AlignGreedily(shorter, longer);
        }

        var cellsForTheseItems = (long)MostCellsPerItemToWiden * (shorter.Length + longer.Length);
        return table.CheapestPairs(mostCells: Math.Min(cellsForTheseItems, MostCells));
    }

    /// <summary>
    /// Aligns arrays that are too large for the table. Each item of the shorter takes the next item with its hash, if
    /// that leaves room for the items after it. Otherwise it takes the next item of any kind.
    /// </summary>
    private static List<(int InShorter, int InLonger)> AlignGreedily(long[] shorter, long[] longer)
    {
        var positionsInLonger = new HashQueues(longer);
        List<(int InShorter, int InLonger)> pairs = [];
        var inLonger = 0;
        for (var inShorter = 0; inShorter < shorter.Length; inShorter++)
        {
            var alike = positionsInLonger.FirstFrom(shorter[inShorter], inLonger);
            var leavesRoom = longer.Length - alike >= shorter.Length - inShorter;
            if (alike != Pairing.None && leavesRoom)
            {
                inLonger = alike;
            }

            pairs.Add((inShorter, inLonger));
            inLonger++;
        }

        return pairs;
    }

    /// <summary>The items of one array that lie between the common start and the common end.</summary>
    private sealed class Middle(ArrayPair arrays, Node[] items)
    {
        public long[] Hashes { get; } = Array.ConvertAll(items, item => arrays.OutlineOf(item).Hash);

        /// <summary>These are made on first use, because the greedy alignment needs none.</summary>
        public Sketch[] Sketches => field ??= Array.ConvertAll(items, arrays.SketchOf);
    }
}
