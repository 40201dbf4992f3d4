using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace JsonLite.Documents;

/// <summary>Turns a file's or response's bytes into valid UTF-8, or says where they do not decode.</summary>
internal static class TextDecoding
{
    // The mark of UTF-32 starts with that of UTF-16, so it comes first.
    private static readonly Encoding[] EncodingsWithMark =
    [
        Encoding.UTF8,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
    ];

    /// <summary>The encoding that the first bytes show, if any, and the length of its byte order mark.</summary>
    public static (Encoding? Encoding, int MarkLength) Detect(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in EncodingsWithMark)
        {
            var mark = encoding.Preamble;
            if (bytes.StartsWith(mark))
            {
                return (encoding, mark.Length);
            }
        }

        return (DetectUnmarkedUtf16(bytes), MarkLength: 0);
    }

    /// <summary>
    /// Decodes bytes in the encoding that they show, or else in the declared one, or else as UTF-8. The result has no
    /// byte order mark, and bytes that are UTF-8 already are not copied.
    /// </summary>
    public static ReadOnlySpan<byte> ToUtf8(ReadOnlySpan<byte> bytes, Origin origin, Encoding? declared = null)
    {
        var (detected, markLength) = Detect(bytes);
        var encoding = detected ?? declared ?? Encoding.UTF8;

        // Without its mark, UTF-32 starts just as UTF-16 does.
        if (markLength == 0 && declared is UTF32Encoding)
        {
            encoding = declared;
        }

        var content = bytes[markLength..];
        if (encoding is not UTF8Encoding)
        {
            return Transcode(content, encoding, origin);
        }

        if (!Utf8.IsValid(content))
        {
            throw InvalidUtf8(content, origin);
        }

        return content;
    }

    // JSON starts with an ASCII character, so a zero beside it gives away UTF-16 and its byte order.
    private static Encoding? DetectUnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < sizeof(char))
        {
            return null;
        }

        if (IsAsciiCharacter(bytes[0]) && bytes[1] == 0)
        {
            return Encoding.Unicode;
        }

        if (bytes[0] == 0 && IsAsciiCharacter(bytes[1]))
        {
            return Encoding.BigEndianUnicode;
        }

        return null;
    }

    private static bool IsAsciiCharacter(byte unit) => unit != 0 && Ascii.IsValid(unit);

    private static byte[] Transcode(ReadOnlySpan<byte> bytes, Encoding encoding, Origin origin)
    {
        // An encoding usually replaces what it cannot decode, which would hide the fault.
        var strict = (Encoding)encoding.Clone();
        strict.DecoderFallback = DecoderFallback.ExceptionFallback;
        try
        {
            return Encoding.UTF8.GetBytes(strict.GetString(bytes));
        }
        catch (DecoderFallbackException error)
        {
            var validLength = Math.Clamp(error.Index, 0, bytes.Length);
            var validText = encoding.GetString(bytes[..validLength]);
            var cause = $"the bytes here are not valid {encoding.WebName}";
            throw ErrorAfter(Encoding.UTF8.GetBytes(validText), origin, cause);
        }
    }

    private static JsonLiteException InvalidUtf8(ReadOnlySpan<byte> bytes, Origin origin)
    {
        var validLength = 0;
        while (Rune.DecodeFromUtf8(bytes[validLength..], out _, out var runeLength) == OperationStatus.Done)
        {
            validLength += runeLength;
        }

        var invalid = bytes[validLength];
        var cause = $"the byte 0x{invalid:X2} is not valid UTF-8; the text may be in Windows-1252 or another code page";
        return ErrorAfter(bytes[..validLength].ToArray(), origin, cause);
    }

    /// <summary>An error at the end of the text that did decode, which gives it its line and column.</summary>
    private static JsonLiteException ErrorAfter(byte[] validUtf8, Origin origin, string cause)
    {
        var validPart = new Document(validUtf8, validUtf8.Length, origin);
        return SyntaxErrors.At(validPart, validUtf8.Length, cause);
    }
}
