using System.Text.RegularExpressions;

namespace JsonLite.Patterns;

/// <summary>
/// Respells what published schemas have in their regexes and a <see cref="Pattern"/> refuses: needless backslashes,
/// halves of surrogate pairs, and more names of Unicode properties. The result is an ordinary pattern, so sampling and
/// exports need not know of these.
/// </summary>
internal static partial class RegexQuirks
{
    private const string NoCharacter = @"[^\s\S]";
    private const string LastBeforeSurrogates = @"\uD7FF";
    private const string FirstAfterSurrogates = @"\uE000";

    // A backslash before any other letter means just that letter.
    private const string EscapeLetters = "abBcdDefknpPrsStuUvwWxAGzZ";

    private const string Atom =
        @"(?:\\u[Dd][89ABab]\w\w\\u[Dd][C-Fc-f]\w\w|\\u[0-9A-Fa-f]{4}|\\[upP]\{[\w=]*\}|\\x[0-9A-Fa-f]{2}|\\.|[^\\])";

    public static string Respell(string pattern) => Piece().Replace(pattern, RespellPiece);

    private static string RespellPiece(Match piece)
    {
        var members = piece.Groups["members"];
        if (members.Success)
        {
            return $"[{piece.Groups["negation"].Value}{Member().Replace(members.Value, RespellMember)}]";
        }

        var atom = piece.Value;
        if (IsHalfOfPair(atom))
        {
            return NoCharacter;
        }

        var set = MembersOfProperty(atom);
        if (set is null)
        {
            return RespellAtom(atom);
        }

        var isNegated = atom[1] == 'P';
        return isNegated ? $"[^{set}]" : $"[{set}]";
    }

    // JSON Schema matches by code points, and no string has half of a pair among those.
    private static string RespellMember(Match member)
    {
        var first = member.Groups["first"].Value;
        var last = member.Groups["last"].Value;
        if (last.Length == 0)
        {
            return IsHalfOfPair(first) ? "" : RespellInClass(first);
        }

        if (IsHalfOfPair(first) && IsHalfOfPair(last))
        {
            return "";
        }

        if (IsHalfOfPair(first))
        {
            first = FirstAfterSurrogates;
        }

        if (IsHalfOfPair(last))
        {
            last = LastBeforeSurrogates;
        }

        return $"{RespellInClass(first)}-{RespellInClass(last)}";
    }

    private static string RespellInClass(string atom)
    {
        // These could gain a meaning when a neighbour is dropped.
        if (atom is "^" or "-")
        {
            return $@"\{atom}";
        }

        // A class cannot hold a negated list, so such a property stays as it is, and is refused.
        if (atom.StartsWith(@"\P", StringComparison.Ordinal))
        {
            return RespellAtom(atom);
        }

        return MembersOfProperty(atom) ?? RespellAtom(atom);
    }

    private static string RespellAtom(string atom)
    {
        var property = PropertyIn(atom);
        if (property is not null)
        {
            return $@"\{atom[1]}{{{UnicodeProperties.ShortCategory(property)}}}";
        }

        var isNeedlessEscape = atom.Length == 2 && char.IsAsciiLetter(atom[1]) && !EscapeLetters.Contains(atom[1]);
        return isNeedlessEscape ? atom[1..] : atom;
    }

    private static string? MembersOfProperty(string atom) => UnicodeProperties.MembersOf(PropertyIn(atom));

    private static string? PropertyIn(string atom)
    {
        if (!atom.StartsWith(@"\p{", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return atom[@"\p{".Length..^1];
    }

    private static bool IsHalfOfPair(string atom) => LoneSurrogate().IsMatch(atom);

    [GeneratedRegex($@"\[(?<negation>\^?)(?<members>(?:\\.|[^\\\]])*)\]|{Atom}", RegexOptions.Singleline)]
    private static partial Regex Piece();

    [GeneratedRegex($"(?<first>{Atom})(?:-(?<last>{Atom}))?", RegexOptions.Singleline)]
    private static partial Regex Member();

    [GeneratedRegex(@"^\\u[Dd][89A-Fa-f]\w\w$")]
    private static partial Regex LoneSurrogate();
}
