using JsonLite.Diffing.Places;
using JsonLite.Documents;

namespace JsonLite.Diffing.Arrays;

/// <summary>
/// A quick test that two items may be the same. What an index or a filter excuses in a few items is left out of the
/// outlines of all, which can make them all look alike. So the sieve hashes the items again, under the state that most
/// of them really have.
/// </summary>
internal sealed class Sieve
{
    private readonly PathState[] _columnStates;
    private readonly PathState _usualState;
    private readonly bool _addsToOutlines;
    private readonly long[] _rowHashes = [];
    private readonly long[] _columnHashes = [];

    public Sieve(ArrayPair arrays)
    {
        _columnStates = [.. Enumerable.Range(0, arrays.NewItems.Length).Select(arrays.StateOfColumn)];
        _usualState = MostCommon(_columnStates);
        _addsToOutlines = _usualState != arrays.LoosestStateOf(arrays.NewItems[0]);
        if (_addsToOutlines)
        {
            _rowHashes = HashUnderUsualState(arrays, arrays.OldItems);
            _columnHashes = HashUnderUsualState(arrays, arrays.NewItems);
        }
    }

    public bool MayBeSame(int row, int column)
    {
        if (!_addsToOutlines || _rowHashes[row] == _columnHashes[column])
        {
            return true;
        }

        // The hashes say nothing about an item to which other paths apply.
        return _columnStates[column] != _usualState;
    }

    private static PathState MostCommon(PathState[] states)
    {
        var largestGroup = states.GroupBy(state => state).MaxBy(group => group.Count());
        return largestGroup!.Key;
    }

    private long[] HashUnderUsualState(ArrayPair arrays, Node[] items)
    {
        return Array.ConvertAll(items, item => arrays.OutlineOf(item, _usualState).Hash);
    }
}
