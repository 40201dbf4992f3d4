using JsonLite.Matching;

namespace JsonLite.Diffing.Arrays;

/// <summary>
/// Pairs the items that have no equal with their nearest, so that a changed item shows as the keys that changed.
/// </summary>
internal static class NearestItems
{
    private const int MostItemsToRank = 100_000;
    private const int MostPairsToRankAll = 10_000;
    private const int MostHoldersOfRareFeature = 8;
    private const int MostCandidatesPerItem = 8;

    /// <summary>Adds pairs until one of the arrays has no item left.</summary>
    public static void PairLeftovers(ArrayPair arrays, Pairing pairing)
    {
        PairLeftovers(
            pairing,
            sketchOfRow: row => arrays.SketchOf(arrays.OldItems[row]),
            sketchOfColumn: column => arrays.SketchOf(arrays.NewItems[column]));
    }

    /// <summary>Adds pairs until no row or no column is left.</summary>
    public static void PairLeftovers(
        Pairing pairing, Converter<int, Sketch> sketchOfRow, Converter<int, Sketch> sketchOfColumn)
    {
        var rows = pairing.FreeRows;
        var columns = pairing.FreeColumns;
        var hasChoice = (long)rows.Length * columns.Length > 1;
        if (hasChoice && Math.Max(rows.Length, columns.Length) <= MostItemsToRank)
        {
            PairMostAlikeFirst(pairing, Array.ConvertAll(rows, sketchOfRow), Array.ConvertAll(columns, sketchOfColumn));
        }

        // Whatever is still left is paired in order.
        foreach (var (row, column) in pairing.FreeRows.Zip(pairing.FreeColumns))
        {
            pairing.Pair(row, column);
        }
    }

    private static void PairMostAlikeFirst(Pairing pairing, Sketch[] oldSketches, Sketch[] newSketches)
    {
        var rows = pairing.FreeRows;
        var columns = pairing.FreeColumns;

        double Likeness(Candidate pair) => oldSketches[pair.Old].Likeness(newSketches[pair.New]);
        double Distance(Candidate pair) => Math.Abs(oldSketches[pair.Old].Sum - newSketches[pair.New].Sum);

        var nearestFirst = Candidates(oldSketches, newSketches).OrderByDescending(Likeness).ThenBy(Distance);
        foreach (var candidate in nearestFirst)
        {
            pairing.TryPair(rows[candidate.Old], columns[candidate.New]);
        }
    }

    private static IEnumerable<Candidate> Candidates(Sketch[] oldSketches, Sketch[] newSketches)
    {
        if ((long)oldSketches.Length * newSketches.Length <= MostPairsToRankAll)
        {
            return EveryPair(oldSketches.Length, newSketches.Length);
        }

        return PairsThatShareSomethingRare(oldSketches, newSketches);
    }

    private static IEnumerable<Candidate> EveryPair(int oldCount, int newCount)
    {
        for (var old = 0; old < oldCount; old++)
        {
            for (var now = 0; now < newCount; now++)
            {
                yield return new Candidate(old, now);
            }
        }
    }

    /// <summary>Offers each old item the few new ones with which it shares most rare features, such as an id.</summary>
    private static IEnumerable<Candidate> PairsThatShareSomethingRare(Sketch[] oldSketches, Sketch[] newSketches)
    {
        var holdersByFeature = FeaturesOf(newSketches).ToLookup(entry => entry.Feature, entry => entry.Holder);
        for (var old = 0; old < oldSketches.Length; old++)
        {
            // A new item turns up here once for each rare feature that it shares.
            var sharers = oldSketches[old].Features
                .Select(feature => holdersByFeature[feature])
                .Where(holders => holders.Count() <= MostHoldersOfRareFeature)
                .SelectMany(holders => holders);
            var mostSharedFirst = sharers.GroupBy(now => now).OrderByDescending(shares => shares.Count());
            foreach (var shares in mostSharedFirst.Take(MostCandidatesPerItem))
            {
                yield return new Candidate(old, shares.Key);
            }
        }
    }

    private static IEnumerable<(long Feature, int Holder)> FeaturesOf(Sketch[] sketches)
    {
        for (var holder = 0; holder < sketches.Length; holder++)
        {
            foreach (var feature in sketches[holder].Features)
            {
                yield return (feature, holder);
            }
        }
    }

    /// <summary>Two leftovers that could be paired, each by its place among the leftovers of its array.</summary>
    private readonly record struct Candidate(int Old, int New);
}
