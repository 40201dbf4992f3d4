using JsonLite.Diffing.Places;
using JsonLite.Matching;

namespace JsonLite.Diffing.Arrays;

/// <summary>Chooses the way to pair the items of two arrays. README.md in this folder gives an overview.</summary>
internal static class ItemPairing
{
    /// <summary>Says which item became which. Those left without a partner were added or removed.</summary>
    public static Pairing Of(ArrayPair arrays)
    {
        var key = arrays.State.Key;
        if (key is not null)
        {
            return ByKey(arrays, key);
        }

        if (arrays.State.IsUnordered)
        {
            var pairing = AnyOrder.PairSameItems(arrays);
            NearestItems.PairLeftovers(arrays, pairing);
            return pairing;
        }

        return Alignment.PairInOrder(arrays);
    }

    private static Pairing ByKey(ArrayPair arrays, PairingKey key)
    {
        var pairing = new Pairing(arrays.OldItems.Length, arrays.NewItems.Length);
        var rows = key.PositionsByKey(arrays.Old, arrays.Leniency.Equality);
        var columns = key.PositionsByKey(arrays.New, arrays.Leniency.Equality);
        foreach (var (value, column) in columns)
        {
            if (rows.TryGetValue(value, out var row))
            {
                pairing.Pair(row, column);
            }
        }

        return pairing;
    }
}
