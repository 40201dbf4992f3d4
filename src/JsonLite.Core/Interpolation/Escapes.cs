namespace JsonLite.Interpolation;

/// <summary>Ways to keep a variable's text as text, in each small language that it can land in.</summary>
internal static class Escapes
{
    /// <summary>Escapes for a regex. Unlike <c>Regex.Escape</c>, this is safe inside a character class too.</summary>
    public static string Regex(string text) => string.Concat(text.Select(ForRegex));

    /// <summary>Escapes for a format of dates and times, in which a percent sign starts a field.</summary>
    public static string DateTimeFormat(string text) => text.Replace("%", "%%", StringComparison.Ordinal);

    /// <summary>Escapes for a Python string, between either kind of quotes.</summary>
    public static string Python(string text) => string.Concat(text.Select(ForPython));

    private static string ForRegex(char character)
    {
        var isWordCharacter = char.IsAsciiLetterOrDigit(character) || character == '_';
        if (isWordCharacter || !char.IsAscii(character))
        {
            return character.ToString();
        }

        if (IsControl(character))
        {
            return HexEscape(character);
        }

        return $"\\{character}";
    }

    private static string ForPython(char character)
    {
        // In an f-string, braces would make code of the text between them.
        var isSyntax = character is '\'' or '"' or '\\' or '{' or '}';
        if (isSyntax || IsControl(character))
        {
            return HexEscape(character);
        }

        return character.ToString();
    }

    private static bool IsControl(char character) => character < ' ';

    private static string HexEscape(char character) => $"\\x{(int)character:X2}";
}
