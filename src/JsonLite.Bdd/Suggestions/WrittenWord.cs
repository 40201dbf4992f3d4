using System.Text.RegularExpressions;
using JsonLite.Text;

namespace JsonLite.Bdd.Suggestions;

/// <summary>One word of a step that is undefined, or one text in quotes.</summary>
internal sealed partial record WrittenWord(string Text)
{
    private const string QuotesOfAnyKind = "\"'“”‘’„`";

    private static readonly string[] JsonWords = ["true", "false", "null"];

    private static readonly string[] Methods = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

    public bool IsQuoted => Text is ['"', .., '"'];

    /// <summary>Whether it could be a word of any sentence. A URL, number or name in camelCase could not.</summary>
    public bool IsOrdinary => OrdinaryWord().IsMatch(Text) && !IsMethod && !JsonWords.Contains(Text);

    public bool IsMethod => Methods.Contains(Text);

    public bool IsMethodInAnyCase => Methods.Contains(Text, StringComparer.OrdinalIgnoreCase);

    public string WithoutQuotes => Text.Trim(QuotesOfAnyKind.ToCharArray());

    /// <summary>Cuts a step into its words. A colon or full stop at its end is left out.</summary>
    public static List<WrittenWord> ListOf(string step) =>
        WordOrQuotation().Matches(step.TrimEnd(':', '.', ' ')).Select(word => new WrittenWord(word.Value)).ToList();

    /// <summary>Whether it is that word, but for its ending or a slip of the fingers.</summary>
    public bool IsSlipOf(string word)
    {
        // Two more letters make another word, as in "resend".
        var isAboutAsLong = Math.Abs(Text.Length - word.Length) <= 1;
        var isNear = isAboutAsLong && !IsQuoted && Spelling.Nearest(Text, [word]) is not null;
        return isNear || word == Text + "es";
    }

    [GeneratedRegex(@"^(\p{Lu}?\p{Ll}+|\p{Lu}+)$")]
    private static partial Regex OrdinaryWord();

    // A quotation ends at the first quote that ends a word, so that a path may hold quotes of its own.
    [GeneratedRegex("""["'“‘„].*?["'”’“],?(?=\s|$)|\S+""")]
    private static partial Regex WordOrQuotation();
}
