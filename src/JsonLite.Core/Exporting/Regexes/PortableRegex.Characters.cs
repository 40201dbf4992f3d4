using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace JsonLite.Exporting.Regexes;

// Single characters, and what stands between square brackets.
internal sealed partial class PortableRegex
{
    private const string AtomSyntax = @"\\u[0-9A-Fa-f]{4}|\\x[0-9A-Fa-f]{2}|\\[pP]\{\w+\}|\\?(?:[\uD800-\uDBFF].|.)";

    [GeneratedRegex(AtomSyntax, RegexOptions.Singleline)]
    private static partial Regex Atoms();

    private string Set(string text)
    {
        var opening = text is ['[', '^', ..] ? "[^" : "[";
        var inside = text[opening.Length..^1];
        if (inside is @"\s\S" or @"\S\s" or @"\w\W" or @"\d\D")
        {
            return $@"{opening}\s\S]";
        }

        // To ECMAScript this bracket ends an empty class, and to the others it is a member.
        if (inside is "" || (inside is [']', ..] && !IsPython))
        {
            return keepsEcmaScript && inside is "" ? text : throw Foreign($"{opening}]");
        }

        var (atoms, members) = (Atoms().Matches(inside).Select(atom => atom.Value).ToArray(), new StringBuilder());
        for (var at = 0; at < atoms.Length; at++)
        {
            var isEdge = at == 0 || at == atoms.Length - 1;
            members.Append(atoms[at] is "-" && isEdge && atoms is not ["-", "-", ..] ? "-" : Member(atoms[at]));
            if (atoms.AsSpan(at) is [var low, "-", var high, ..])
            {
                members.Append(IsShorthand(low) || IsShorthand(high) ? @"\-" : "-").Append(Member(high));
                at += 2;
            }
        }

        // PCRE reads [:a:] as a misplaced POSIX class.
        return members[0] is ':' or '.' or '=' && members.Length > 1 && members[^1] == members[0]
            ? $@"{opening}\x{(int)members[0]:X2}{members.Remove(0, 1)}]"
            : $"{opening}{members}]";
    }

    private static bool IsShorthand(string atom) => atom is ['\\', 'd' or 'D' or 'w' or 'W' or 's' or 'S' or 'p' or 'P', ..];

    private string Member(string atom) => atom switch
    {
        @"\s" or @"\S" when keepsEcmaScript => atom,
        @"\d" or @"\D" or @"\W" when !IsPython => atom,
        @"\w" => Word,
        @"\s" => Space,
        @"\b" => @"\x08",
        @"\W" or @"\S" => throw Foreign($"{atom} between square brackets"),
        _ => Atom(atom, special: @"^\[]-"),
    };

    // Unicode mode refuses a backslash that is not needed, and PCRE has no \u.
    private string Atom(string atom, string special)
    {
        string Literal(string character) => special.Contains(character, StringComparison.Ordinal) ? $@"\{character}"
            : char.IsControl(character[0]) ? $@"\x{(int)character[0]:X2}"
            : character;

        return atom switch
        {
            @"\d" => @"\p{Nd}",
            @"\D" => @"\P{Nd}",
            @"\t" or @"\n" or @"\r" or @"\f" or ['\\', 'x', _, _] => atom,
            @"\v" => @"\x0B",
            ['\\', 'p' or 'P', '{', .. var name, '}'] when name.Length <= 2 || (keepsEcmaScript && !name.StartsWith("Is", StringComparison.Ordinal)) => atom,
            ['\\', 'u', _, _, _, _] when keepsEcmaScript => atom,
            ['\\', 'u', _, _, _, _] when (char)int.Parse(atom[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture) is var unit && !char.IsSurrogate(unit) =>
                Literal($"{unit}"),
            ['\\', var letter, ..] => char.IsAsciiLetterOrDigit(letter) ? throw Foreign(atom) : Literal(atom[1..]),
            _ => Literal(atom),
        };
    }
}
