using System.Text.RegularExpressions;
using JsonLite.Dialects.Dsl;
using JsonLite.Text;

namespace JsonLite.Bdd.Suggestions;

/// <summary>One word of a step that is undefined, or one text in quotes.</summary>
internal sealed partial record WrittenWord(string Text)
{
    private const string QuotesOfAnyKind = "\"'“”‘’„`";

    private static readonly string[] JsonWords = ["true", "false", "null"];

    private static readonly string[] Methods = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

    private static readonly string[] Negations = ["not", "never", "cannot", "can't", "won't"];

    public bool IsQuoted => Text is ['"', .., '"'];

    /// <summary>Whether it could be a word of any sentence. A URL, number or name in camelCase could not.</summary>
    public bool IsOrdinary => OrdinaryWord().IsMatch(Text) && !IsMethod && !JsonWords.Contains(Text);

    public bool IsNegation => Negations.Contains(Text, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether it starts with the name of a DSL rule, as <c>"int:0:"</c> does.</summary>
    public bool IsRule => DslNames.All.Contains(WithoutQuotes.Split(':', '|')[0]);

    public bool IsMethod => Methods.Contains(Text);

    public bool IsMethodInAnyCase => Methods.Contains(Text, StringComparer.OrdinalIgnoreCase);

    public string WithoutQuotes => Text.Trim(QuotesOfAnyKind.ToCharArray());

    /// <summary>Cuts a step into its words, with "isn't" as two. A colon or full stop at its end is left out.</summary>
    public static List<WrittenWord> ListOf(string step)
    {
        var words = WordOrQuotation().Matches(step.TrimEnd(':', '.', ' '));
        return words.SelectMany(word => SpeltOut(word.Value)).Select(word => new WrittenWord(word)).ToList();
    }

    /// <summary>Whether it is that word, but for its ending or a slip of the fingers.</summary>
    public bool IsSlipOf(string word)
    {
        // Two more letters make another word, as in "resend".
        var isAboutAsLong = Math.Abs(Text.Length - word.Length) <= 1;
        var isNear = isAboutAsLong && !IsQuoted && Spelling.Nearest(Text, [word]) is not null;
        return isNear || word == Text + "es";
    }

    private static string[] SpeltOut(string word)
    {
        var contraction = Contraction().Match(word);
        if (contraction.Success)
        {
            return [contraction.Groups["verb"].Value, "not"];
        }

        return [word];
    }

    [GeneratedRegex("^(?<verb>is|are|do|does|has|have|should|must)n['’]?t$")]
    private static partial Regex Contraction();

    [GeneratedRegex(@"^(\p{Lu}?\p{Ll}+|\p{Lu}+)$")]
    private static partial Regex OrdinaryWord();

    // A quotation ends at the first quote that ends a word, so that a path may hold quotes of its own.
    [GeneratedRegex("""["'“‘„].*?["'”’“],?(?=\s|$)|\S+""")]
    private static partial Regex WordOrQuotation();
}
