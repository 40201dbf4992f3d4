namespace JsonLite.Documents;

/// <summary>A line and a column, both counted from 1.</summary>
internal readonly record struct LineAndColumn(int Line, int Column);

/// <summary>For JSON that was translated from YAML, the place where each value and key was written.</summary>
internal sealed class SourceMap
{
    private readonly List<int> _offsets = [];
    private readonly List<LineAndColumn> _places = [];

    /// <summary>Records where the JSON from this offset on was written. Offsets start at 0, and must rise.</summary>
    public void Add(int offset, LineAndColumn place)
    {
        _offsets.Add(offset);
        _places.Add(place);
    }

    /// <summary>The place of the last value or key that starts at or before the offset.</summary>
    public LineAndColumn Find(int offset)
    {
        var found = _offsets.BinarySearch(offset);
        if (found >= 0)
        {
            return _places[found];
        }

        var next = ~found;
        return _places[next - 1];
    }
}
