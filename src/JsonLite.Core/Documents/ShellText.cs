namespace JsonLite.Documents;

internal static class ShellText
{
    /// <summary>One word for a POSIX shell, on one line, in which nothing is expanded.</summary>
    public static string Quote(string text) =>
        JsonText.Printable(text) == text ? $"'{text.Replace("'", @"'\''", StringComparison.Ordinal)}'" : $"$'{JsonText.Escape(text, '\'')}'";
}
