using System.Text.RegularExpressions;

namespace JsonLite.Bdd.Defined;

/// <summary>Finds each <c>&lt;name&gt;</c> in the name or the steps of a definition.</summary>
internal static partial class Placeholders
{
    /// <summary>A name may hold spaces, as that of a column of examples may.</summary>
    public const string Name = @"\w(?:[\w -]*\w)?";

    // In (?<name>...) it names a regex's group.
    private const string NotInRegex = @"(?<!\(\?)";

    public static IEnumerable<Match> In(string text)
    {
        var tags = XmlTags.StartsIn(text);
        return Pattern().Matches(text).Where(found => !tags.Contains(found.Index));
    }

    public static string Replace(string text, MatchEvaluator replace)
    {
        var tags = XmlTags.StartsIn(text);
        return Pattern().Replace(text, found => tags.Contains(found.Index) ? found.Value : replace(found));
    }

    public static string NameOf(Match placeholder) => placeholder.Groups["name"].Value;

    public static bool IsAloneInQuotes(Match placeholder, string text)
    {
        var before = text.AsSpan(0, placeholder.Index);
        var after = text.AsSpan(placeholder.Index + placeholder.Length);
        return before.EndsWith("\"") && after.StartsWith("\"");
    }

    [GeneratedRegex($"{NotInRegex}<(?<name>{Name})>")]
    private static partial Regex Pattern();
}
