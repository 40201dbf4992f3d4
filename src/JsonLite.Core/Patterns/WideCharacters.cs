using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace JsonLite.Patterns;

/// <summary>
/// To a .NET regex, a character beyond U+FFFF, such as an emoji, is two. This replaces each such wide character, in a
/// pattern and in the texts that it is matched with, by a single stand-in from the surrogate range. Dots, classes,
/// ranges and counts then work on code points.
/// </summary>
/// <remarks>
/// There are far fewer stand-ins than wide characters, but a range only needs to know where a character lies among
/// those that the pattern names. So the stand-ins are cut into equal blocks. Each named character, in order, gets the
/// last stand-in of a block, and the characters between it and the named one before it share the rest of that block.
/// One more block is for the characters above them all.
/// </remarks>
internal sealed partial class WideCharacters
{
    public const char FirstStandIn = '\uD800';
    public const char LastStandIn = '\uDFFF';

    private const int StandInCount = LastStandIn - FirstStandIn + 1;

    // A block needs one stand-in for its named character, and at least one for the others.
    private const int SmallestBlock = 2;
    private const int MostNamed = (StandInCount / SmallestBlock) - 1;

    /// <summary>The code points of the wide characters in the pattern, in ascending order.</summary>
    private readonly int[] _named;

    /// <param name="pattern">A pattern that went through <see cref="Unescape"/>.</param>
    /// <exception cref="ArgumentException">There are not enough stand-ins.</exception>
    public WideCharacters(string pattern)
    {
        _named = FindNamed(pattern);
        if (_named.Length > MostNamed)
        {
            throw new ArgumentException($"It names more than {MostNamed} characters beyond U+FFFF. Use a range.");
        }
    }

    private int BlockSize => StandInCount / (_named.Length + 1);

    /// <summary>
    /// Writes out the wide characters that a pattern has as <c>\U0001F600</c>, <c>\u{1F600}</c> or
    /// <c>\uD83D\uDE00</c>.
    /// </summary>
    /// <exception cref="ArgumentException">An escape names no character.</exception>
    public static string Unescape(string pattern)
    {
        if (!pattern.Contains(@"\u", StringComparison.OrdinalIgnoreCase))
        {
            return pattern;
        }

        return Escape().Replace(pattern, WriteOut);
    }

    /// <summary>Replaces each wide character by its stand-in. A text that has none is not copied.</summary>
    public ReadOnlySpan<char> Narrow(ReadOnlySpan<char> text)
    {
        if (!HasSurrogates(text))
        {
            return text;
        }

        var narrowed = new char[text.Length];
        var length = 0;
        Dictionary<Rune, int> unnamedOrder = [];
        foreach (var rune in text.EnumerateRunes())
        {
            narrowed[length] = NarrowOne(rune, unnamedOrder);
            length++;
        }

        return narrowed.AsSpan(0, length);
    }

    private static bool HasSurrogates(ReadOnlySpan<char> text) => text.ContainsAnyInRange(FirstStandIn, LastStandIn);

    private static int[] FindNamed(string pattern)
    {
        if (!HasSurrogates(pattern))
        {
            return [];
        }

        var codePoints = pattern.EnumerateRunes().Where(rune => !rune.IsBmp).Select(rune => rune.Value);
        return codePoints.Distinct().Order().ToArray();
    }

    private static string WriteOut(Match escape)
    {
        var high = escape.Groups["high"];
        if (high.Success)
        {
            var highSurrogate = (char)ParseHex(high);
            var lowSurrogate = (char)ParseHex(escape.Groups["low"]);
            return $"{highSurrogate}{lowSurrogate}";
        }

        var code = escape.Groups["code"];
        if (!code.Success)
        {
            return escape.Value;
        }

        if (!Rune.TryCreate(ParseHex(code), out var rune))
        {
            throw new ArgumentException($"{escape.Value} is not a whole character.");
        }

        // A narrow character stays an escape, since written out it might have a meaning in the pattern.
        if (rune.IsBmp)
        {
            return $@"\u{rune.Value:X4}";
        }

        return rune.ToString();
    }

    private static int ParseHex(Group digits) =>
        int.Parse(digits.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    // The last choice takes any other escape whole, so that an escaped backslash before a u starts none.
    [GeneratedRegex(
        """
          \\u(?<high>[Dd][89ABab][0-9A-Fa-f]{2}) \\u(?<low>[Dd][C-Fc-f][0-9A-Fa-f]{2})
        | \\u(?<code>[0-9A-Fa-f]{4})
        | \\U(?<code>[0-9A-Fa-f]{8})
        | \\u\{(?<code>[0-9A-Fa-f]{1,8})\}
        | \\.
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Escape();

    /// <param name="rune">A character of the text.</param>
    /// <param name="unnamedOrder">Numbers the text's wide characters that the pattern does not name.</param>
    private char NarrowOne(Rune rune, Dictionary<Rune, int> unnamedOrder)
    {
        if (rune.IsBmp)
        {
            return (char)rune.Value;
        }

        var lastInBlock = BlockSize - 1;
        var namedIndex = Array.BinarySearch(_named, rune.Value);
        if (namedIndex >= 0)
        {
            return StandIn(block: namedIndex, place: lastInBlock);
        }

        // As far as the block allows, different characters get different stand-ins, for the sake of backreferences.
        unnamedOrder.TryAdd(rune, unnamedOrder.Count);
        var nextNamedIndex = ~namedIndex;
        return StandIn(block: nextNamedIndex, place: unnamedOrder[rune] % lastInBlock);
    }

    private char StandIn(int block, int place) => (char)(FirstStandIn + (block * BlockSize) + place);
}
