namespace JsonLite.Interpolation;

/// <summary>Ways to keep a variable's text as text.</summary>
internal static class Escapes
{
    /// <summary>Safe inside a character class too, which <c>Regex.Escape</c> is not.</summary>
    public static string Regex(string text) =>
        string.Concat(text.Select(unit => char.IsAsciiLetterOrDigit(unit) || unit is '_' or > '\x7F' ? $"{unit}" : unit < ' ' ? $"\\x{(int)unit:X2}" : $"\\{unit}"));

    public static string DateTimeFormat(string text) => text.Replace("%", "%%", StringComparison.Ordinal);

    /// <summary>Safe between either kind of Python's quotes.</summary>
    public static string Python(string text) =>
        string.Concat(text.Select(unit => unit is < ' ' or '\'' or '"' or '\\' or '{' or '}' ? $"\\x{(int)unit:X2}" : $"{unit}"));
}
