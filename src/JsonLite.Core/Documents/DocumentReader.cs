using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace JsonLite.Documents;

/// <summary>
/// The one way from bytes or text to a <see cref="Document"/>. It checks the size, puts the text in a rented buffer as
/// UTF-8, and leaves the JSON to <see cref="Tokenizer"/>.
/// </summary>
internal static class DocumentReader
{
    private const char ByteOrderMark = '\uFEFF';

    private static readonly JsonLimits NoLimits = new() { MaxDepth = int.MaxValue, MaxBytes = int.MaxValue };

    /// <summary>
    /// Reads text that the program wrote itself. What went into it has passed the user's limits already, and those may
    /// be above the defaults, so none apply.
    /// </summary>
    public static Document ReadOwn(string text, Origin origin) => Read(text, origin, NoLimits);

    /// <inheritdoc cref="ReadOwn(string, Origin)"/>
    public static Document ReadOwn(ReadOnlySpan<byte> utf8, Origin origin) => Read(utf8, origin, NoLimits);

    public static Document Read(string text, Origin origin, JsonLimits limits)
    {
        var chars = text.AsSpan().TrimStart(ByteOrderMark);

        // Each character takes at least one byte, so a text that is far too long is refused without counting them.
        InputBytes.CheckSize(chars.Length, origin, limits);
        var byteCount = Encoding.UTF8.GetByteCount(chars);
        InputBytes.CheckSize(byteCount, origin, limits);

        var buffer = ArrayPool<byte>.Shared.Rent(byteCount);
        var status = Utf8.FromUtf16(chars, buffer, out _, out var written, replaceInvalidSequences: false);
        var document = new Document(buffer, written, origin);
        if (status != OperationStatus.Done)
        {
            throw SyntaxErrors.At(document, written, "half of a surrogate pair is not a character");
        }

        Tokenizer.Fill(document, limits.MaxDepth);
        return document;
    }

    /// <summary>Reads bytes in the encoding that they show, or else in the declared one, or else as UTF-8.</summary>
    public static Document Read(ReadOnlySpan<byte> bytes, Origin origin, JsonLimits limits, Encoding? declared = null)
    {
        InputBytes.CheckSize(bytes.Length, origin, limits);

        var utf8 = TextDecoding.ToUtf8(bytes, origin, declared);
        var buffer = ArrayPool<byte>.Shared.Rent(utf8.Length);
        utf8.CopyTo(buffer);

        var document = new Document(buffer, utf8.Length, origin);
        Tokenizer.Fill(document, limits.MaxDepth);
        return document;
    }
}
