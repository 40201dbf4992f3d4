using System.Text;
using System.Text.Json;

namespace JsonLite.Documents;

/// <summary>
/// Works out which mistake made a text invalid. The JSON reader only names the byte at which it gave up, so this looks
/// at the text around that byte for the mistakes that people make.
/// </summary>
internal static class SyntaxMistakes
{
    private const string CurlyQuotes = "curly quotes are not JSON; use straight double quotes";

    /// <summary>Enough bytes to hold the longest start in <see cref="KnownMistakes"/>.</summary>
    private const int BytesToInspect = 16;

    private static readonly (string Start, string Cause)[] KnownMistakes =
    [
        ("\u201C", CurlyQuotes),
        ("\u201D", CurlyQuotes),
        ("\u201E", CurlyQuotes),
        ("\u2018", CurlyQuotes),
        ("\u2019", CurlyQuotes),
        ("'", "single quotes are not JSON; use double quotes"),
        ("None", "None is not JSON; write null"),
        ("undefined", "undefined is not JSON; write null"),
        ("True", "True is not JSON; write true"),
        ("False", "False is not JSON; write false"),
        ("NaN", "NaN is not a JSON number"),
        ("Infinity", "Infinity is not a JSON number"),
        ("-Infinity", "-Infinity is not a JSON number"),
        ("<", "it looks like HTML or XML"),
        ("\u00A0", "a no-break space (U+00A0) is not JSON white space"),
        ("...", "three dots need quotes: \"...\""),
    ];

    private static ReadOnlySpan<byte> WhiteSpace => " \t\r\n"u8;

    private static ReadOnlySpan<byte> WhiteSpaceAndSeparators => " \t\r\n,:"u8;

    /// <summary>Turns the reader's error into one that names the mistake.</summary>
    /// <param name="document">The document, with the tokens that were read before the error.</param>
    /// <param name="error">What the reader threw.</param>
    /// <param name="consumed">The number of bytes that the reader had accepted.</param>
    /// <param name="lastToken">The kind of the last token that it had read.</param>
    public static JsonLiteException Explain(
        Document document, JsonException error, int consumed, JsonTokenType lastToken)
    {
        var bytes = document.Bytes;
        if (bytes.Trim(WhiteSpace).IsEmpty)
        {
            return SyntaxErrors.Empty(document);
        }

        var errorOffset = OffsetOf(error, bytes);
        var unfinished = bytes[Math.Min(consumed, errorOffset)..errorOffset];
        if (IsOpenString(unfinished))
        {
            return SyntaxErrors.At(document, errorOffset, CauseInString(bytes, errorOffset));
        }

        var start = StartOfWord(bytes, errorOffset, earliest: consumed);
        var isAfterRoot = lastToken != JsonTokenType.None && RootEndsBy(document, errorOffset);
        return SyntaxErrors.At(document, start, CauseOutsideString(document, start, isAfterRoot));
    }

    // The reader gives a line and a byte in that line, and to it only a line feed ends a line.
    private static int OffsetOf(JsonException error, ReadOnlySpan<byte> bytes)
    {
        var lineStart = 0;
        for (var line = 0; line < error.LineNumber; line++)
        {
            lineStart += bytes[lineStart..].IndexOf((byte)'\n') + 1;
        }

        var offset = lineStart + error.BytePositionInLine.GetValueOrDefault();
        return (int)Math.Min(offset, bytes.Length);
    }

    /// <summary>Whether the text starts a string, after any separators, and does not close it.</summary>
    private static bool IsOpenString(ReadOnlySpan<byte> text)
    {
        var token = text.TrimStart(WhiteSpaceAndSeparators);
        if (!token.StartsWith("\""u8))
        {
            return false;
        }

        for (var at = 1; at < token.Length; at++)
        {
            if (token[at] == '"')
            {
                return false;
            }

            if (token[at] == '\\')
            {
                // The escaped character cannot close the string.
                at++;
            }
        }

        return true;
    }

    private static string CauseInString(ReadOnlySpan<byte> bytes, int offset)
    {
        if (offset == bytes.Length)
        {
            return "the text ends inside a string";
        }

        var isControlCharacter = bytes[offset] < ' ';
        var followsBackslash = bytes[offset - 1] == '\\';
        if (isControlCharacter && !followsBackslash)
        {
            return "a string holds a line break or control character; escape it, or close the string";
        }

        return @"a backslash starts no valid escape; write \\ for a backslash";
    }

    // The reader gives up in the middle of a word such as "nul" or "-Infinity", but the mistake is the whole word.
    private static int StartOfWord(ReadOnlySpan<byte> bytes, int offset, int earliest)
    {
        var start = offset;
        while (start > earliest && IsPartOfWord(bytes[start - 1]))
        {
            start--;
        }

        return start;
    }

    private static bool IsPartOfWord(byte unit) => char.IsAsciiLetter((char)unit) || unit == '-';

    private static bool RootEndsBy(Document document, int offset)
    {
        // While the root is an open container, the tokenizer keeps its Next negative.
        var root = document.Tokens[0];
        var isComplete = root.Next > 0;
        return isComplete && root.End <= offset;
    }

    private static string CauseOutsideString(Document document, int offset, bool isAfterRoot)
    {
        var length = Math.Min(document.Bytes.Length - offset, BytesToInspect);
        var rest = Encoding.UTF8.GetString(document.Slice(offset, length));
        if (StartsComment(rest) && !document.Origin.AllowsComments)
        {
            return "comments are not JSON";
        }

        if (isAfterRoot && rest != "")
        {
            return SyntaxErrors.MoreText;
        }

        foreach (var mistake in KnownMistakes)
        {
            if (rest.StartsWith(mistake.Start, StringComparison.Ordinal))
            {
                return mistake.Cause;
            }
        }

        if (rest is "" or ",")
        {
            return "the text ends before the JSON value does";
        }

        return CauseOfUnexpected(Rune.GetRuneAt(rest, 0), before: document.Bytes[..offset]);
    }

    private static bool StartsComment(ReadOnlySpan<char> text) => text.StartsWith("//") || text.StartsWith("/*");

    private static string CauseOfUnexpected(Rune character, ReadOnlySpan<byte> before)
    {
        var closesContainer = character.Value is '}' or ']';
        if (closesContainer && before.TrimEnd(WhiteSpace).EndsWith(","u8))
        {
            return "a trailing comma is not JSON";
        }

        var startsValue = character.Value is '"' or '{' or '[';
        if (startsValue)
        {
            return "a comma or colon is missing before this";
        }

        if (character.IsBmp && Rune.IsLetter(character))
        {
            return "text and keys need double quotes";
        }

        var quoted = JsonText.Quote(character.ToString());
        return $"{quoted} is not expected here";
    }
}
