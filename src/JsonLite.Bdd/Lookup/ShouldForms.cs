using System.Text.RegularExpressions;

namespace JsonLite.Bdd.Lookup;

/// <summary>
/// Turns "should be", "should not match" and the like into the plain words of our checks, and "status code" into
/// "status". It knows grammar and no steps, so it gives each wording that may be meant.
/// </summary>
internal static partial class ShouldForms
{
    private const string SetsTheResponse = "the response is:";
    private const string IsDocString = " is:";

    /// <summary>Whether one of our steps is a check. One that sets something up must not read as a check.</summary>
    public static bool IsCheck(string text) => SubjectOfCheck().IsMatch(text) && text != SetsTheResponse;

    public static IEnumerable<string> PlainFormsOf(string text) =>
        Rewordings(text).SelectMany(WithEquals).Where(IsCheck);

    /// <summary>The plain forms of any text, be it a check or not.</summary>
    public static IEnumerable<string> Rewordings(string text)
    {
        var withoutCode = StatusCode().Replace(text, "${start}status", count: 1);
        if (withoutCode != text)
        {
            yield return withoutCode;
        }

        // A step has one verb. Quotes may nest, as in a path's filter, so each place that could be it is tried.
        foreach (Match should in Should().Matches(withoutCode))
        {
            if (QuoteMarks.Surround(withoutCode, should.Index))
            {
                continue;
            }

            foreach (var verb in PlainVerbs(should))
            {
                yield return withoutCode.Remove(should.Index, should.Length).Insert(should.Index, verb);
            }
        }
    }

    // Before a doc string, text "is" and JSON "equals".
    private static string[] WithEquals(string text)
    {
        if (!text.EndsWith(IsDocString, StringComparison.Ordinal))
        {
            return [text];
        }

        return [text, text[..^IsDocString.Length] + " equals:"];
    }

    private static string[] PlainVerbs(Match should)
    {
        var verb = should.Groups["verb"].Value;
        if (should.Groups["not"].Success)
        {
            return Denying(verb);
        }

        return Affirming(verb);
    }

    private static string[] Affirming(string verb) => verb switch
    {
        "be" => ["is", "are"],
        "have" => ["has", "have"],
        _ => [verb + "s", verb + "es", verb],
    };

    private static string[] Denying(string verb) => verb switch
    {
        "be" => ["is not", "are not"],
        _ => [$"does not {verb}", $"do not {verb}"],
    };

    [GeneratedRegex(@"^(the response|the remembered|every response|I poll)\b")]
    private static partial Regex SubjectOfCheck();

    [GeneratedRegex(@"(?<start>(?:^|seconds? until )[a-z ]*)status code\b")]
    private static partial Regex StatusCode();

    [GeneratedRegex(@"\bshould(?<not> not|n['’]t)? (?<verb>[a-z]+)\b")]
    private static partial Regex Should();
}
