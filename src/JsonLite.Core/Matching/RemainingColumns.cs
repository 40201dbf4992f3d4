namespace JsonLite.Matching;

/// <summary>
/// The columns of a <see cref="Pairing"/>, from which some are removed one by one. A search jumps over a run of removed
/// columns, because stepping through it for each row would take quadratic time when many items are alike.
/// </summary>
internal readonly struct RemainingColumns(int count)
{
    // For a removed column this is how far to jump ahead, and for any other it is 0. The extra entry ends each search.
    private readonly int[] _jumps = new int[count + 1];

    public void Remove(int column) => _jumps[column] = 1;

    /// <summary>Gives the first remaining column at or after the start, or the count of columns if none is.</summary>
    public int FirstFrom(int start)
    {
        var column = start;
        while (_jumps[column] > 0)
        {
            // Joining this jump with the next one makes later searches shorter.
            var landing = column + _jumps[column];
            _jumps[column] += _jumps[landing];
            column += _jumps[column];
        }

        return column;
    }
}
