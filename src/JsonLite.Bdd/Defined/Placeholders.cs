using System.Text.RegularExpressions;

namespace JsonLite.Bdd.Defined;

/// <summary>Finds each <c>&lt;name&gt;</c> in the name or the steps of a definition.</summary>
internal static partial class Placeholders
{
    /// <summary>A name may hold spaces, as that of a column of examples may.</summary>
    public const string Name = @"\w(?:[\w -]*\w)?";

    // In (?<name>...) it names a regex's group, and in <name><name></name> the first one is an XML tag.
    private const string NotInRegex = @"(?<!\(\?)";
    private const string NotTagAroundItself = @"(?![^<]*<\k<name>>[^<]*</\k<name>>)";

    public static IEnumerable<Match> In(string text) => Pattern().Matches(text);

    public static string Replace(string text, MatchEvaluator replace) => Pattern().Replace(text, replace);

    public static string NameOf(Match placeholder) => placeholder.Groups["name"].Value;

    public static bool IsAloneInQuotes(Match placeholder, string text)
    {
        var before = text.AsSpan(0, placeholder.Index);
        var after = text.AsSpan(placeholder.Index + placeholder.Length);
        return before.EndsWith("\"") && after.StartsWith("\"");
    }

    [GeneratedRegex($"{NotInRegex}<(?<name>{Name})>{NotTagAroundItself}")]
    private static partial Regex Pattern();
}
