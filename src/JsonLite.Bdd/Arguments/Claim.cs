using System.Text.RegularExpressions;

namespace JsonLite.Bdd.Arguments;

/// <summary>What a step says of a value, such as <c>is not null</c> or <c>has at least 3 items</c>.</summary>
/// <param name="Phrase">Its fixed words, without any "not": "is", "is greater than", "contains".</param>
/// <param name="IsNegated">Whether it had "is not" or "does not".</param>
/// <param name="Argument">What follows the phrase, with its quotes and variables. It may be empty.</param>
internal sealed partial record Claim(string Phrase, bool IsNegated, string Argument)
{
    /// <summary>A regex group for all that can be said of the value at a path.</summary>
    public const string AtPath = $"(is (?:not )?(?:present|absent|empty|{Comparison} {Value}|{Value})|{Sorted}"
        + $"|{Contains} (?:{SubjectWords.Remembered}|{Value})|has {Size} items?|matches {Text})";

    /// <summary>A regex group for what can be said of a header or a cookie.</summary>
    public const string OfField = $"(is (?:not )?(?:present|absent|{Text})|{Contains} {Text}|matches {Text})";

    /// <summary>A regex group for what can be said of a body's text.</summary>
    public const string OfText = $"(is (?:not )?{Text}|{Contains} {Text}|matches {Text})";

    /// <summary>A count, which may be a limit.</summary>
    public const string Size = @"(?:at least |at most )?(?:[-+]?[0-9][0-9.,eE+-]*|\$\{[^}]*\})";

    private const string Text = "\".*\"";
    private const string Contains = "(?:contains|does not contain)";
    private const string Comparison = "(?:greater|less) than(?: or equal to)?";
    private const string Direction = "(?:ascending|descending)";
    private const string Sorted = $"is sorted(?: by {Text})?(?: {Direction}| in {Direction} order)?";

    // A bare word that is not JSON is taken too, and gets a message.
    private const string Value = $@"(?:{Text}|-?[0-9]\S*|[A-Za-z]\w*|\$\{{.*\}}|\[.*\]|\{{.*\}})";

    /// <summary>The claim as it follows "Expected response", such as "not to be null".</summary>
    public string Expectation
    {
        get
        {
            var verbAndRest = Phrase.Split(' ', count: 2);
            var infinitive = verbAndRest[0] switch
            {
                "is" => "to be",
                "has" => "to have",
                "contains" => "to contain",
                "matches" => "to match",
                _ => throw new InvalidOperationException($"No claim starts with \"{Phrase}\"."),
            };
            string[] words = [IsNegated ? "not" : "", infinitive, .. verbAndRest[1..], Argument];
            return string.Join(' ', words).Trim();
        }
    }

    /// <summary>The argument without the quotes around it.</summary>
    public string Unquoted => Argument[1..^1];

    /// <summary>Reads the text of one of the regex groups above.</summary>
    public static Claim Parse(string words)
    {
        var parts = Parts().Match(words);
        var verb = parts.Groups["verb"].Value;

        // After "does not" the verb has lost its ending.
        if (verb == "contain")
        {
            verb = "contains";
        }

        var phrase = verb + parts.Groups["rest"].Value;
        return new Claim(phrase, IsNegated: parts.Groups["not"].Success, parts.Groups["argument"].Value);
    }

    [GeneratedRegex(
        $@"\A(?:(?<verb>is)(?<not> not)?(?<rest> (?:present|absent|empty|sorted|{Comparison}))?"
        + @"|(?<not>does not )?(?<verb>\w+))(?: (?<argument>.+))?\z",
        RegexOptions.Singleline)]
    private static partial Regex Parts();
}
