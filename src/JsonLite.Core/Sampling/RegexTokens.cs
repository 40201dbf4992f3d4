using System.Text.RegularExpressions;

namespace JsonLite.Sampling;

/// <summary>
/// The tokens that <see cref="RegexParser"/> reads, in all the flavors of regex. Each starts with <c>\G</c>, so it
/// matches only at the position where the parser stands.
/// </summary>
internal static partial class RegexTokens
{
    private const string Lookaround = "<?[=!]";
    private const string Atomic = ">";
    private const string Condition = @"\(\w+\)";
    private const string GroupName = "P?<(?<name>[^>]+)>|'(?<name>[^']+)'";
    private const string Flags = @"(?<on>[a-zA-Z]*)(?<off>-[a-z]*)?(?::|(?<alone>\)))";

    private const string Class = @"\[\^?\]?(?:\\.|[^\]\\])*\]";

    // These are what can follow the backslash of an escape.
    private const string InBraces = @"[pPuN]\{[^}]*\}";
    private const string SurrogatePair = @"u[dD][89abAB]..\\u....";
    private const string CharacterCode = "u....|U.{8}|x..|c.|[0-7]{1,3}";
    private const string AnyCharacter = @"[\uD800-\uDBFF]?.";

    /// <summary>Matches <c>*</c>, <c>+</c>, <c>?</c> or counts in braces, lazy and possessive ones too.</summary>
    [GeneratedRegex(@"\G(?:[*+?]|\{(?=,?[0-9])(?<least>[0-9]*)(?:,(?<most>[0-9]*))?\})[?+]?")]
    public static partial Regex Quantifier();

    /// <summary>Matches an anchor such as <c>^</c>, or a word boundary.</summary>
    [GeneratedRegex(@"\G(?:[$^]|\\[AbBGzZ])")]
    public static partial Regex Anchor();

    /// <summary>Matches <c>\1</c>, <c>\k&lt;name&gt;</c> or <c>(?P=name)</c>. A number counts as a name.</summary>
    [GeneratedRegex(@"\G(?:\\(?<name>[1-9][0-9]?)|\\k<(?<name>[^>]+)>|\(\?P=(?<name>[^)]+)\))")]
    public static partial Regex Backreference();

    /// <summary>
    /// Matches the start of any kind of group. It also matches the whole of flags that stand alone, as in <c>(?x)</c>.
    /// </summary>
    [GeneratedRegex($@"\G\((?:\?(?:{Lookaround}|{Atomic}|{Condition}|{GroupName}|{Flags}))?")]
    public static partial Regex GroupOpening();

    /// <summary>Matches <c>[]</c> or <c>[^]</c>, which only ECMAScript takes as a whole class.</summary>
    [GeneratedRegex(@"\G\[\^?\]")]
    public static partial Regex EmptyClass();

    /// <summary>Matches what stands for one character and is not a literal: the dot, a class or an escape.</summary>
    [GeneratedRegex(
        $@"\G(?:\.|{Class}|\\(?:{InBraces}|{SurrogatePair}|{CharacterCode}|{AnyCharacter}))",
        RegexOptions.Singleline)]
    public static partial Regex CharacterAtom();

    /// <summary>Matches a comment such as <c>(?#note)</c>.</summary>
    [GeneratedRegex(@"\G\(\?#[^)]*\)")]
    public static partial Regex Comment();

    /// <summary>Matches what a verbose regex ignores: white space, or a comment up to the end of the line.</summary>
    [GeneratedRegex(@"\G(?:\s+|#.*)")]
    public static partial Regex VerboseLayout();
}
