using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace JsonLite.Documents;

/// <summary>Writes users' text into a command that they can paste into a shell.</summary>
internal static class ShellText
{
    /// <summary>The text as one word for a POSIX shell, on one line, in which nothing is expanded.</summary>
    public static string Quote(string text)
    {
        var needsEscapes = JsonText.Printable(text) != text;
        if (needsEscapes)
        {
            // A shell reads backslash escapes only in the form $'...'.
            var escaped = string.Concat(text.EnumerateRunes().Select(Escape));
            return $"$'{escaped}'";
        }

        // Plain single quotes cannot hold a quote, so the word closes them, adds an escaped one, and opens them again.
        var quotable = text.Replace("'", @"'\''", StringComparison.Ordinal);
        return $"'{quotable}'";
    }

    /// <summary>Bytes as one word, in any encoding. None of them may be zero, which no argument can hold.</summary>
    public static string Quote(byte[] bytes)
    {
        if (Utf8.IsValid(bytes))
        {
            return Quote(Encoding.UTF8.GetString(bytes));
        }

        var escaped = new StringBuilder();
        foreach (var unit in bytes)
        {
            if (unit is >= (byte)' ' and <= (byte)'~')
            {
                escaped.Append(JsonText.Escape($"{(char)unit}", quote: '\''));
            }
            else
            {
                escaped.Append(CultureInfo.InvariantCulture, $@"\x{unit:x2}");
            }
        }

        return $"$'{escaped}'";
    }

    // JSON escapes a character beyond U+FFFF as two halves, which a shell would not put together.
    private static string Escape(Rune character)
    {
        var escaped = JsonText.Escape(character.ToString(), quote: '\'');
        if (character.IsBmp || escaped == character.ToString())
        {
            return escaped;
        }

        return $@"\U{character.Value:x8}";
    }
}
