using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Arguments;

/// <summary>A .NET regex that picks a part out of a text.</summary>
internal sealed class TextRegex
{
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(2);

    private readonly Regex _regex;

    /// <summary>Reads the regex. A variable in it is plain text.</summary>
    public TextRegex(string template, Variables variables)
    {
        var pattern = variables.Fill(template, Escapes.Regex);
        try
        {
            _regex = new Regex(pattern, RegexOptions.CultureInvariant, Timeout);
        }
        catch (RegexParseException error)
        {
            throw new JsonLiteException($"The regex is not valid. {JsonText.Printable(error.Message)}");
        }
    }

    /// <summary>The first group of the first match, or all of that match if the regex has no group.</summary>
    /// <returns>Null if nothing matches, or if that group took no part.</returns>
    public string? Find(string text)
    {
        // The numbers start with 0, which is the whole match.
        var number = _regex.GetGroupNumbers().ElementAtOrDefault(1);
        try
        {
            var group = _regex.Match(text).Groups[number];
            return group.Success ? group.Value : null;
        }
        catch (RegexMatchTimeoutException)
        {
            throw new JsonLiteException(
                $"The regex gave no answer in {Timeout.TotalSeconds} seconds. "
                + "It backtracks too much: look for nested repeats such as (a+)+.");
        }
    }
}
