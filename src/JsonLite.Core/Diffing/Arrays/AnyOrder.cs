using JsonLite.Matching;

namespace JsonLite.Diffing.Arrays;

/// <summary>
/// Pairs as many items as possible with an item that is the same, in any order. Hashes and outlines only choose which
/// items to compare, so they cannot cause a false pass.
/// </summary>
internal static class AnyOrder
{
    // With so few items on one side, it is cheaper to try every pair than to hash them.
    private const int MostItemsToTryEveryPair = 4;

    public static Pairing PairSameItems(ArrayPair arrays)
    {
        var rows = arrays.OldItems.Length;
        var columns = arrays.NewItems.Length;
        var pairing = new Pairing(rows, columns);
        if (Math.Min(rows, columns) <= MostItemsToTryEveryPair)
        {
            pairing.Complete(arrays.IsSame, _ => (0, columns));
            return pairing;
        }

        PairEqualHashes(arrays, pairing);
        if (pairing.FreeRows.Length == 0 || pairing.FreeColumns.Length == 0)
        {
            return pairing;
        }

        return CompleteByOutline(arrays, pairing);
    }

    /// <summary>Pairs the items that have only moved, which are usually all of them.</summary>
    private static void PairEqualHashes(ArrayPair arrays, Pairing pairing)
    {
        // Hashing, looking up and comparing each get a loop of their own, which on a large array waits less for memory.
        var rowsByHash = new HashQueues(Array.ConvertAll(arrays.OldItems, arrays.ExactHashOf));
        var columnHashes = Array.ConvertAll(arrays.NewItems, arrays.ExactHashOf);
        var likelyRows = Array.ConvertAll(columnHashes, rowsByHash.Dequeue);
        for (var column = 0; column < likelyRows.Length; column++)
        {
            var row = likelyRows[column];
            if (row != Pairing.None && arrays.IsSame(row, column))
            {
                pairing.Pair(row, column);
            }
        }
    }

    /// <summary>
    /// Adds the pairs that need tolerance, an index or a filter, and rearranges earlier pairs where that makes room.
    /// With both sides sorted by outline, all the columns that a row could pair with lie in one range. So the search
    /// works with ranks in that order, and its result is turned back into positions.
    /// </summary>
    private static Pairing CompleteByOutline(ArrayPair arrays, Pairing pairsSoFar)
    {
        var rows = new OutlineRanking(Array.ConvertAll(arrays.OldItems, arrays.OutlineOf));
        var columns = new OutlineRanking(Array.ConvertAll(arrays.NewItems, arrays.OutlineOf));
        var candidates = Array.ConvertAll(rows.Outlines, columns.RanksNear);
        var sieve = new Sieve(arrays);

        bool Fits(int rowRank, int columnRank)
        {
            var row = rows.Positions[rowRank];
            var column = columns.Positions[columnRank];
            var mayBeSame = sieve.MayBeSame(row, column) && rows.Outlines[rowRank].IsNear(columns.Outlines[columnRank]);
            return mayBeSame && arrays.IsSame(row, column);
        }

        var pairsByRank = pairsSoFar.Renumbered(rows.Ranks, columns.Ranks);
        pairsByRank.Complete(Fits, rowRank => candidates[rowRank]);
        return pairsByRank.Renumbered(rows.Positions, columns.Positions);
    }
}
