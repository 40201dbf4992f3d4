using System.Globalization;
using System.Text;

namespace JsonLite.Paths;

/// <summary>Reads a JSONPath's strings, which have JSON's escapes and either kind of quote.</summary>
internal static class PathStrings
{
    private const int HexDigits = 4;

    // Each letter of a short escape, and at the same position the character that it stands for.
    private const string EscapeLetters = "bfnrt/\\'\"";
    private const string EscapedCharacters = "\b\f\n\r\t/\\'\"";

    public static bool IsQuote(char character) => character is '\'' or '"';

    /// <param name="reader">It stands at the opening quote, and is left after the closing one.</param>
    public static string Read(PathReader reader)
    {
        var quote = reader.Next;
        reader.Position++;

        var text = new StringBuilder();
        while (reader.Next != quote)
        {
            if (reader.TryTake("\\"))
            {
                text.Append(ReadEscape(reader));
            }
            else
            {
                text.Append(ReadPlainCharacter(reader));
            }
        }

        reader.Position++;
        return text.ToString();
    }

    private static char ReadPlainCharacter(PathReader reader)
    {
        if (reader.IsAtEnd)
        {
            throw reader.Expected("a closing quote");
        }

        var character = reader.Next;
        if (character < ' ')
        {
            throw reader.Malformed(@"a control character in quotes needs an escape, such as \t or \n");
        }

        reader.Position++;
        return character;
    }

    private static string ReadEscape(PathReader reader)
    {
        if (reader.TryTake("u"))
        {
            return ReadCodePoint(reader);
        }

        var position = EscapeLetters.IndexOf(reader.Next, StringComparison.Ordinal);
        if (position < 0)
        {
            throw reader.Malformed(@"a backslash in quotes starts no known escape; for a backslash itself, write \\");
        }

        reader.Position++;
        return EscapedCharacters[position].ToString();
    }

    private static string ReadCodePoint(PathReader reader)
    {
        var first = ReadCodeUnit(reader);
        if (!char.IsSurrogate(first))
        {
            return first.ToString();
        }

        if (reader.TryTake(@"\u") && Rune.TryCreate(first, ReadCodeUnit(reader), out var pair))
        {
            return pair.ToString();
        }

        throw reader.Malformed("half of a surrogate pair is not a character");
    }

    private static char ReadCodeUnit(PathReader reader)
    {
        var end = reader.Position + HexDigits;
        var digits = reader.TakeWhile(character => reader.Position < end && char.IsAsciiHexDigit(character));
        if (digits.Length < HexDigits)
        {
            throw reader.Malformed(@"\u needs four hexadecimal digits after it");
        }

        return (char)int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }
}
