namespace JsonLite.Documents;

/// <summary>The offsets at which a text's lines start. A line ends with LF, CR or CR LF.</summary>
internal sealed class LineIndex
{
    private readonly List<int> _starts = [0];

    public LineIndex(ReadOnlySpan<byte> text)
    {
        var offset = 0;
        while (true)
        {
            var lineLength = text[offset..].IndexOfAny((byte)'\n', (byte)'\r');
            if (lineLength < 0)
            {
                return;
            }

            offset += lineLength;
            var breakLength = text[offset..].StartsWith("\r\n"u8) ? 2 : 1;
            offset += breakLength;
            _starts.Add(offset);
        }
    }

    /// <summary>The line that holds the offset, counted from 0.</summary>
    public int IndexOf(int offset)
    {
        var found = _starts.BinarySearch(offset);
        if (found >= 0)
        {
            return found;
        }

        var nextLine = ~found;
        return nextLine - 1;
    }

    /// <summary>The start of the line that holds the offset.</summary>
    public int StartOf(int offset) => _starts[IndexOf(offset)];
}
