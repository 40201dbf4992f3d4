using System.Diagnostics;

namespace JsonLite.Patterns;

/// <summary>
/// What <c>\d</c>, <c>\w</c>, <c>\s</c> and their opposites stand for, each as the inside of a .NET character class.
/// The opposites are listed in full, because one member of a class cannot be negated on its own.
/// </summary>
internal sealed record Shorthands(
    string Digit, string NotDigit, string Word, string NotWord, string Space, string NotSpace)
{
    // The characters from U+00A1 to U+205E that are not white space, on which Python and ECMAScript agree.
    private const string SharedNotSpace = @"\xA1-\u167F\u1681-\u1FFF\u200B-\u2027\u202A-\u202E\u2030-\u205E";

    /// <summary>The meanings in Python after <c>(?a)</c>.</summary>
    public static Shorthands Ascii { get; } = new(
        Digit: "0-9",
        NotDigit: @"\x00-/:-\uFFFF",
        Word: "0-9A-Z_a-z",
        NotWord: @"\x00-/:-@\[-\^`{-\uFFFF",
        Space: @"\t-\r\x20",
        NotSpace: @"\x00-\x08\x0E-\x1F!-\uFFFF");

    /// <summary>In ECMAScript, digits and word characters are ASCII, but white space is not.</summary>
    public static Shorthands EcmaScript { get; } = Ascii with
    {
        Space = @"\t-\r\uFEFF\p{Z}",
        NotSpace = @"\x00-\x08\x0E-\x1F!-\x9F" + SharedNotSpace + @"\u2060-\u2FFF\u3001-\uFEFE\uFF00-\uFFFF",
    };

    /// <summary>Unlike .NET, Python counts neither combining marks nor ties such as ‿ as word characters.</summary>
    public static Shorthands Python { get; } = new(
        Digit: @"\d",
        NotDigit: @"\D",
        Word: @"_\p{L}\p{N}",
        NotWord: @"\u203F\u2040\u2054\uFE33\uFE34\uFE4D-\uFE4F\uFF3F"
            + @"\p{Pd}\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}\p{M}\p{S}\p{Z}\p{C}",
        Space: @"\x1C-\x1F\s",
        NotSpace: @"\x00-\x08\x0E-\x1B!-\x84\x86-\x9F" + SharedNotSpace + @"\u2060-\u2FFF\u3001-\uFFFF");

    /// <summary>The meanings with which a pattern starts.</summary>
    public static Shorthands Of(RegexFlavor flavor) => flavor switch
    {
        RegexFlavor.EcmaScript => EcmaScript,
        RegexFlavor.Python => Python,
        _ => throw new UnreachableException(),
    };

    /// <summary>The members of an escape such as <c>\d</c>, or null if it is another kind of escape.</summary>
    public string? MembersOf(string escape) => escape switch
    {
        @"\d" => Digit,
        @"\D" => NotDigit,
        @"\w" => Word,
        @"\W" => NotWord,
        @"\s" => Space,
        @"\S" => NotSpace,
        _ => null,
    };

    /// <summary>
    /// What to write for an escape outside a class, or null if it is neither a shorthand nor a word boundary.
    /// </summary>
    public string? Expand(string escape) => escape switch
    {
        @"\d" => $"[{Digit}]",
        @"\D" => $"[{NotDigit}]",
        @"\w" => $"[{Word}]",
        @"\W" => $"[^{Word}]",
        @"\s" => $"[{Space}]",
        @"\S" => $"[^{Space}]",

        // A boundary asks whether a word character comes before it, and then wants the opposite after it.
        @"\b" => $"(?(?<=[{Word}])(?![{Word}])|(?=[{Word}]))",
        @"\B" => $"(?(?<=[{Word}])(?=[{Word}])|(?![{Word}]))",
        _ => null,
    };
}
