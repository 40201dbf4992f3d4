using System.Globalization;
using System.Text;
using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>Turns the text of a request's body into bytes, in the charset that its content type names.</summary>
internal static class BodyText
{
    /// <summary>Throws if a character does not fit, since a question mark in its place would be other data.</summary>
    public static byte[] Encode(string text, string? contentType)
    {
        var charset = Charsets.NameIn(contentType);
        if (charset is null)
        {
            return Encoding.UTF8.GetBytes(text);
        }

        var encoding = Charsets.Lookup(charset);
        if (encoding is null)
        {
            return EncodeInUnknown(charset, text);
        }

        var strict = (Encoding)encoding.Clone();
        strict.EncoderFallback = EncoderFallback.ExceptionFallback;
        try
        {
            return strict.GetBytes(text);
        }
        catch (EncoderFallbackException error)
        {
            throw DoesNotFit(error, charset);
        }
    }

    /// <summary>Escapes a name or value for a URL-encoded form of this type.</summary>
    public static string Escape(string text, string? contentType)
    {
        var escaped = new StringBuilder();
        foreach (var unit in Encode(text, contentType))
        {
            if (IsUnreserved((char)unit))
            {
                escaped.Append((char)unit);
            }
            else
            {
                escaped.Append(CultureInfo.InvariantCulture, $"%{unit:X2}");
            }
        }

        return escaped.ToString();
    }

    /// <summary>Reads a body back, to mask it or show it. Bytes that are no text become U+FFFD.</summary>
    public static string Decode(byte[] bytes, string? contentType)
    {
        var encoding = Charsets.Find(contentType) ?? Encoding.UTF8;
        return encoding.GetString(bytes);
    }

    /// <summary>Reads content that names no charset: as UTF-8, unless its first bytes show another encoding.</summary>
    public static string Decode(byte[] bytes)
    {
        var (detected, _) = TextDecoding.Detect(bytes);
        return (detected ?? Encoding.UTF8).GetString(bytes);
    }

    private static bool IsUnreserved(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '-' or '.' or '_' or '~';

    // A test may name a charset that does not exist, to see it refused.
    private static byte[] EncodeInUnknown(string charset, string text)
    {
        if (!Ascii.IsValid(text))
        {
            throw new JsonLiteException(
                $"The body's Content-Type names the unknown charset {JsonText.Quote(charset)}, "
                + "so only ASCII can be sent in it. Correct the name, or use charset=utf-8.");
        }

        return Encoding.ASCII.GetBytes(text);
    }

    private static JsonLiteException DoesNotFit(EncoderFallbackException error, string charset)
    {
        int codePoint = error.CharUnknown;
        var character = $"{error.CharUnknown}";
        if (error.IsUnknownSurrogate())
        {
            codePoint = char.ConvertToUtf32(error.CharUnknownHigh, error.CharUnknownLow);
            character = char.ConvertFromUtf32(codePoint);
        }

        return new JsonLiteException(
            $"The body holds {JsonText.Quote(character)} (U+{codePoint:X4}), which does not fit in the charset "
            + $"{JsonText.Quote(charset)} that its Content-Type names. Remove the character, or use charset=utf-8.");
    }
}
