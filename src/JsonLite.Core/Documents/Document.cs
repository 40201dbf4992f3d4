using System.Buffers;

namespace JsonLite.Documents;

/// <summary>
/// Parsed JSON: its UTF-8 text and a flat list of tokens. Unlike <c>JsonDocument</c> it knows each value's place,
/// parent and identity, so a check can point at a value without building a path on the way.
/// </summary>
/// <param name="buffer">Holds the text at its start. A rented buffer is usually longer than the text.</param>
/// <param name="length">The length of the text in bytes.</param>
/// <param name="origin">Where the text came from.</param>
internal sealed class Document(byte[] buffer, int length, Origin origin)
{
    private byte[] _buffer = buffer;
    private Family[]? _families;

    public Origin Origin => origin;

    public ReadOnlySpan<byte> Bytes => _buffer.AsSpan(0, length);

    /// <summary>One token for each value, in the order of the text. The array can be longer than that.</summary>
    public Token[] Tokens { get; set; } = [];

    /// <summary>The decoded form of each string and key that has escapes.</summary>
    public List<byte[]> Unescaped => field ??= [];

    public LineIndex Lines => field ??= new LineIndex(Bytes);

    /// <summary>Set when the text was translated from YAML, whose lines and columns are the ones to show.</summary>
    public SourceMap? SourceMap { get; init; }

    public Node Root => new(this, 0);

    public ReadOnlySpan<byte> Slice(int start, int count) => new(_buffer, start, count);

    /// <summary>Makes a document that reads this one's text through other tokens. Do not recycle it.</summary>
    public Document WithOwnTokens(Token[] tokens) => new(_buffer, length, origin) { Tokens = tokens };

    /// <summary>Finds where a token belongs. The first call works that out for every token.</summary>
    public Family FamilyOf(int index)
    {
        _families ??= FindFamilies();
        return _families[index];
    }

    /// <summary>Hands the buffers back for the next document. Calling it is optional, but do so at most once.</summary>
    /// <param name="keepCopy">
    /// Whether the document is still needed. It then keeps a copy of just what it uses, since the rented buffers can
    /// be twice that size.
    /// </param>
    public void Recycle(bool keepCopy = false)
    {
        // A huge document has little room to spare, and a copy of it might not fit in memory.
        if (keepCopy && !TokenPool.IsPooled(Tokens))
        {
            return;
        }

        var rentedBytes = _buffer;
        var rentedTokens = Tokens;
        if (keepCopy)
        {
            _buffer = CopyStart(rentedBytes, length);
            Tokens = CopyStart(rentedTokens, Root.Size);
        }
        else
        {
            _buffer = [];
            Tokens = [];
        }

        ArrayPool<byte>.Shared.Return(rentedBytes);
        TokenPool.Return(rentedTokens);
    }

    private static T[] CopyStart<T>(T[] items, int count)
    {
        var copy = GC.AllocateUninitializedArray<T>(count);
        items.AsSpan(0, count).CopyTo(copy);
        return copy;
    }

    private Family[] FindFamilies()
    {
        var tokens = Tokens;
        var families = new Family[Root.Size];
        for (var parent = 0; parent < families.Length; parent++)
        {
            var position = 0;
            for (var child = parent + 1; child < tokens[parent].Next; child = tokens[child].Next)
            {
                families[child] = new Family(parent, position);
                position++;
            }
        }

        return families;
    }

    /// <summary>The index of a token's parent, and the token's position among that parent's children.</summary>
    internal readonly record struct Family(int Parent, int Position);
}
