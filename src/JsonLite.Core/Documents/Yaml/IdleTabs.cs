using System.Text.RegularExpressions;

namespace JsonLite.Documents.Yaml;

/// <summary>YAML allows tabs on a line that is blank or holds only a comment, but the parser refuses them.</summary>
internal static partial class IdleTabs
{
    public static bool AreIn(string text) => Margin().IsMatch(text);

    /// <summary>The text without them. Every value stays on its line and in its column.</summary>
    public static string Remove(string text) => Margin().Replace(text, "");

    // After spaces, a tab and a "#" can be a line of a block of text.
    [GeneratedRegex(@"^( *\t[ \t]*(?=\r?$)|\t[ \t]*(?=#))", RegexOptions.Multiline)]
    private static partial Regex Margin();
}
