using System.Text.RegularExpressions;
using JsonLite.Documents;

namespace JsonLite.Dialects.Dsl;

/// <summary>Notices a regex that was written without <c>regex:</c> before it.</summary>
internal static partial class BareRegex
{
    public static bool IsLikely(string text)
    {
        // A variable and a list of rules start with the same signs as some regexes do.
        var isList = text.StartsWith('[') && text.Contains('"', StringComparison.Ordinal);
        var isVariable = text.StartsWith("${", StringComparison.Ordinal);
        return !isList && !isVariable && SignOfRegex().IsMatch(text);
    }

    /// <summary>The DSL rule for the regex, which loses any slashes around it.</summary>
    public static string AsRule(string text)
    {
        var hasSlashes = text.Length > 2 && text.StartsWith('/') && text.EndsWith('/');
        var pattern = hasSlashes ? text[1..^1] : text;
        return $"regex:{pattern}";
    }

    public static string Problem(string text)
    {
        var rule = AsRule(text);
        var problem = $"This is no rule, but it looks like a regex. A regex needs its name first: \"{rule}\".";
        if (rule.Contains('\\', StringComparison.Ordinal))
        {
            return $"{problem} In JSON, that is {JsonText.Quote(rule)}.";
        }

        return problem;
    }

    // These are an anchor, a repeated dot, class or group, a shorthand such as \d, alternatives, and slashes.
    [GeneratedRegex(@"^\^|[^$]\$$|\.[*+]|[\])][*+?{]|\\[dws]|^\([^()]*\|[^()]*\)|^\[\w-\w|^/.+/$")]
    private static partial Regex SignOfRegex();
}
