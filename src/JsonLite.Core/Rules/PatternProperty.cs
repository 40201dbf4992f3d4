using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Rules;

/// <summary>The rule for the value of every key that matches a regex.</summary>
/// <param name="Keys">The regex, and where the schema states it.</param>
/// <param name="Rule">The rule for the values.</param>
internal sealed record PatternProperty(PatternRule Keys, Rule Rule)
{
    private const int LongestKeyShown = 60;

    /// <summary>
    /// Gives the rule under which to list a required key that has none of its own. Being required does not spare it
    /// the rule for the other keys, but matching a pattern does.
    /// </summary>
    public static Rule RuleForUnlisted(Node key, PatternProperty[] patterns, Rule? others)
    {
        if (others is null || Array.Exists(patterns, pattern => pattern.Covers(key.Utf8)))
        {
            return TypeRule.Wildcard(key.Source);
        }

        return others;
    }

    /// <param name="key">The key in UTF-8.</param>
    /// <exception cref="JsonLiteException">The regex gave no answer.</exception>
    public bool Covers(ReadOnlySpan<byte> key)
    {
        try
        {
            return Keys.Pattern.IsMatch(key);
        }
        catch (Exception error) when (error is RegexMatchTimeoutException or OutOfMemoryException)
        {
            var shown = JsonText.Quote(Prose.Shorten(Encoding.UTF8.GetString(key), LongestKeyShown));
            throw new JsonLiteException(
                $"The regex at {Keys.Source} gave no answer for the key {shown}. "
                + "It backtracks too much: look for nested repeats such as (a+)+.");
        }
    }
}
