namespace JsonLite.Documents;

/// <summary>One value of a <see cref="Document"/>, with its key. A container's children follow it directly.</summary>
/// <remarks>
/// A large document has millions of these, so two fields do double duty to keep them small. A string or key that has
/// escapes is stored decoded in <see cref="Document.Unescaped"/>. Its token then holds the complement of its index
/// there, which is negative, in <see cref="Count"/> or <see cref="KeyLength"/>.
/// </remarks>
internal struct Token
{
    /// <summary>The offset of the value's first byte.</summary>
    public int Start;

    /// <summary>The offset just after the value's last byte.</summary>
    public int End;

    /// <summary>The index of the first later token that is not inside this one.</summary>
    public int Next;

    /// <summary>A container's number of children. It is negative for a string that has escapes.</summary>
    public int Count;

    /// <summary>The offset just after the key's opening quote, or 0 for a value that has no key.</summary>
    public int KeyStart;

    /// <summary>The key's length in bytes. It is negative for a key that has escapes.</summary>
    public int KeyLength;

    public JsonTypes Type;

    public readonly bool IsEscapedString => Count < 0;

    public readonly int UnescapedStringIndex => ~Count;

    public readonly bool HasEscapedKey => KeyLength < 0;

    public readonly int UnescapedKeyIndex => ~KeyLength;
}
