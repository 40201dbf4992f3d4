using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Patterns;

namespace JsonLite.Paths;

/// <summary>How much of a text a filter's regex has to match.</summary>
internal enum RegexExtent
{
    WholeText,
    AnyPart,
}

/// <summary>
/// The regex of <c>match</c> or <c>search</c>. An I-Regexp (RFC 9485) is also an ECMAScript pattern, so it is run as
/// one, once its dots and categories have been given their meaning.
/// </summary>
internal sealed partial class FilterRegex
{
    private const string AnyButLineBreak = @"[^\n\r]";

    // The short name of each category, in the order of the enum UnicodeCategory.
    private static readonly string[] Categories =
        "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn".Split(' ');

    private readonly string _text;
    private readonly RegexExtent _extent;
    private readonly Pattern _pattern;
    private readonly bool _hasCategories;

    private FilterRegex(string text, RegexExtent extent)
    {
        _text = text;
        _extent = extent;
        _pattern = Compile(wideCharacters: []);
        _hasCategories = text.Contains(@"\p", StringComparison.OrdinalIgnoreCase);
    }

    /// <returns>Null if the text is not a valid regex.</returns>
    public static FilterRegex? TryCreate(string text, RegexExtent extent)
    {
        try
        {
            // It is checked alone first, since in a group "a)(b" would pass as valid.
            _ = new Pattern(text, RegexFlavor.EcmaScript);
            return new FilterRegex(text, extent);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    public bool IsMatch(Node value)
    {
        try
        {
            return PatternFor(value).IsMatch(value.Utf8);
        }
        catch (Exception error) when (error is RegexMatchTimeoutException or ArgumentException or OutOfMemoryException)
        {
            throw new JsonLiteException(
                $"The filter's regex {JsonText.Quote(_text)} gave no answer for {PathText.Of(value)}. "
                + "Look for nested repeats such as (a+)+, or a huge count of repeats.");
        }
    }

    // .NET knows no category for a character beyond U+FFFF, so those in the text are listed in the pattern.
    private Pattern PatternFor(Node value)
    {
        if (!_hasCategories)
        {
            return _pattern;
        }

        var wideCharacters = value.Text.EnumerateRunes().Where(rune => !rune.IsBmp).Distinct().ToArray();
        if (wideCharacters.Length == 0)
        {
            return _pattern;
        }

        return Compile(wideCharacters);
    }

    private Pattern Compile(Rune[] wideCharacters)
    {
        var translated = Piece().Replace(_text, piece => Translate(piece.Value, wideCharacters));
        if (_extent == RegexExtent.WholeText)
        {
            translated = $"^(?:{translated})$";
        }

        return new Pattern(translated, RegexFlavor.EcmaScript);
    }

    private static string Translate(string piece, Rune[] wideCharacters)
    {
        if (piece == ".")
        {
            return AnyButLineBreak;
        }

        if (wideCharacters.Length == 0)
        {
            return piece;
        }

        var listed = Escape().Replace(piece, escape => MembersOf(escape, wideCharacters));
        var needsBrackets = listed != piece && !piece.StartsWith('[');
        return needsBrackets ? $"[{listed}]" : listed;
    }

    /// <summary>What a category such as <c>\p{L}</c> stands for, as the inside of a class.</summary>
    private static string MembersOf(Match escape, Rune[] wideCharacters)
    {
        var name = escape.Groups["category"];
        if (!name.Success)
        {
            return escape.Value;
        }

        var isNegated = escape.Value.StartsWith(@"\P", StringComparison.Ordinal);
        bool Takes(string category) => category.StartsWith(name.Value, StringComparison.Ordinal) != isNegated;

        // To .NET every wide character looks like a surrogate, so that category must stay out.
        var wide = wideCharacters.Where(rune => Takes(Categories[(int)Rune.GetUnicodeCategory(rune)]));
        var narrow = Categories.Where(category => category != "Cs" && Takes(category));
        return string.Concat(wide) + string.Concat(narrow.Select(category => $@"\p{{{category}}}"));
    }

    /// <summary>A class, a category, another escape or a dot.</summary>
    [GeneratedRegex(@"\[(?:\\.|[^\]\\])*\]|\\[pP]\{\w*\}|\\.|\.", RegexOptions.Singleline)]
    private static partial Regex Piece();

    [GeneratedRegex(@"\\[pP]\{(?<category>[LMNZCPS][a-z]?)\}|\\.", RegexOptions.Singleline)]
    private static partial Regex Escape();
}
