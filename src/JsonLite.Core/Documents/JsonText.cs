using System.Globalization;
using System.Text;

namespace JsonLite.Documents;

/// <summary>
/// Writes text as JSON that stays readable. Letters of any script are kept, and only what cannot be seen is escaped.
/// </summary>
internal static class JsonText
{
    private const int RoomForEscapes = 8;

    /// <summary>The text as a JSON string, with its quotes.</summary>
    public static string Quote(string text) => "\"" + Escape(text) + "\"";

    /// <summary>The text as it stands between two of the given quotes.</summary>
    public static string Escape(string text, char quote = '"')
    {
        var backslashesEscaped = text.Replace(@"\", @"\\", StringComparison.Ordinal);
        var quotesEscaped = backslashesEscaped.Replace($"{quote}", $@"\{quote}", StringComparison.Ordinal);
        return Printable(quotesEscaped);
    }

    /// <summary>Escapes what could move a terminal's cursor, break a line or hide from the reader.</summary>
    public static string Printable(string text)
    {
        var isPrintableAscii = !text.AsSpan().ContainsAnyExceptInRange(' ', '~');
        if (isPrintableAscii)
        {
            return text;
        }

        var result = new StringBuilder(text.Length + RoomForEscapes);
        var at = 0;
        while (at < text.Length)
        {
            if (char.IsSurrogatePair(text, at))
            {
                AppendPrintable(result, text[at], text[at + 1]);
                at += 2;
            }
            else
            {
                AppendPrintable(result, text[at]);
                at++;
            }
        }

        return result.ToString();
    }

    /// <summary>Whether text that has no type, such as a header's value, reads as a JSON number or boolean.</summary>
    public static bool IsNumberOrBoolean(string text) => text is "true" or "false" || NumberSyntax.IsValid(text);

    /// <summary>A value on one line, without white space or comments. Numbers keep their spelling.</summary>
    public static string Compact(Node value)
    {
        CallStack.EnsureRoom();
        if (value.Type == JsonTypes.Array)
        {
            return CompactJson.Array(value.Children.Select(Compact));
        }

        if (value.Type == JsonTypes.Object)
        {
            return CompactJson.Object(value.Children.Select(member => (member.Name, Compact(member))));
        }

        return value.RawText;
    }

    private static void AppendPrintable(StringBuilder result, char high, char low)
    {
        // Tags and the other format characters draw nothing, and neither do these selectors of a glyph's variant.
        var character = new Rune(high, low);
        var isSelector = character.Value is >= 0xE0100 and <= 0xE01EF;
        if (isSelector || Rune.GetUnicodeCategory(character) == UnicodeCategory.Format)
        {
            AppendPrintable(result, high);
            AppendPrintable(result, low);
        }
        else
        {
            result.Append(high).Append(low);
        }
    }

    private static void AppendPrintable(StringBuilder result, char unit)
    {
        if (unit == '\n')
        {
            result.Append(@"\n");
        }
        else if (unit == '\r')
        {
            result.Append(@"\r");
        }
        else if (unit == '\t')
        {
            result.Append(@"\t");
        }
        else if (IsHidden(unit))
        {
            result.Append(CultureInfo.InvariantCulture, $@"\u{(int)unit:x4}");
        }
        else
        {
            result.Append(unit);
        }
    }

    private static bool IsHidden(char unit)
    {
        var isNoBreakSpace = unit == '\u00A0';
        var isNonCharacter = unit is '\uFFFE' or '\uFFFF';

        // If these were shown as they are, two spellings of one letter would differ for no visible reason.
        var isCombiningAccent = unit is >= '\u0300' and <= '\u036F';
        if (isNoBreakSpace || isNonCharacter || isCombiningAccent)
        {
            return true;
        }

        return char.GetUnicodeCategory(unit)
            is UnicodeCategory.Control
            or UnicodeCategory.Format
            or UnicodeCategory.Surrogate
            or UnicodeCategory.LineSeparator
            or UnicodeCategory.ParagraphSeparator;
    }
}
