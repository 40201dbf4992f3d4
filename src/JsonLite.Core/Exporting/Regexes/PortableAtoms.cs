using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace JsonLite.Exporting.Regexes;

/// <summary>
/// Rewrites the atoms of a pattern, alone or in a set between square brackets. An atom is one character or one escape.
/// </summary>
internal sealed partial class PortableAtoms(Translation translation)
{
    /// <summary>A hexadecimal escape, a Unicode property, or one code point with or without a backslash.</summary>
    public const string AtomSyntax = @"\\u[0-9A-Fa-f]{4}|\\x[0-9A-Fa-f]{2}|\\[pP]\{\w+\}|\\?(?:[\uD800-\uDBFF].|.)";

    private const string SpecialOutsideSet = @"^$\.*+?()[]{}|";
    private const string SpecialInSet = @"^\[]-";

    // Only ECMAScript's $ is the very end, and validators of JSON Schema often use their own language's engine.
    private const string VeryEnd = @"$(?!\n)";

    // These are the members of \w and \s, without the square brackets.
    private const string PythonWord = @"_\p{L}\p{N}";
    private const string PythonSpace = @"\t-\r\x1C-\x1F\x85\p{Z}";
    private const string EcmaScriptSpace = "\\t-\\r\uFEFF\\p{Z}";

    private const string AfterWord = $"(?<=[{PythonWord}])";
    private const string NotAfterWord = $"(?<![{PythonWord}])";
    private const string BeforeWord = $"(?=[{PythonWord}])";
    private const string NotBeforeWord = $"(?![{PythonWord}])";

    // A general category, such as L or Nd, is the only kind of property that all the engines name alike.
    private const int LongestCategoryName = 2;

    private bool IsPython => translation == Translation.FromPython;

    private bool StaysEcmaScript => translation == Translation.WithinEcmaScript;

    /// <summary>Rewrites an atom that is not between square brackets.</summary>
    public string OutsideSet(string atom)
    {
        if (atom is "|" or ")" or "^")
        {
            return atom;
        }

        if (atom == @"\A")
        {
            return "^";
        }

        if (atom == @"\z")
        {
            return VeryEnd;
        }

        if (IsPython)
        {
            return PythonOutsideSet(atom);
        }

        if (StaysEcmaScript && atom is ("$" or "." or @"\s" or @"\S"))
        {
            return atom;
        }

        return EcmaScriptOutsideSet(atom);
    }

    /// <summary>Rewrites a set, with its square brackets.</summary>
    public string Set(string set)
    {
        var opening = set.StartsWith("[^", StringComparison.Ordinal) ? "[^" : "[";
        var inside = set[opening.Length..^1];

        // These idioms mean every character, whatever an engine counts as a space, a letter or a digit.
        if (inside is @"\s\S" or @"\S\s" or @"\w\W" or @"\d\D")
        {
            return $@"{opening}\s\S]";
        }

        if (inside.Length == 0 && StaysEcmaScript)
        {
            return set;
        }

        // To ECMAScript a closing bracket at the start ends an empty set, and to the others it is a member.
        if (inside.Length == 0 || (inside.StartsWith(']') && !IsPython))
        {
            throw NoEquivalent.For($"{opening}]");
        }

        var members = AvoidPosixClass(SetMembers(inside));
        return $"{opening}{members}]";
    }

    [GeneratedRegex(AtomSyntax, RegexOptions.Singleline)]
    private static partial Regex Atom();

    private static bool IsShorthand(string atom) => atom.Length > 1 && atom[0] == '\\' && "dDwWsSpP".Contains(atom[1]);

    // A hyphen at either end of a set needs no backslash, unless the set starts with two of them.
    private static bool IsBareHyphen(string[] atoms, int index)
    {
        var isAtEdge = index == 0 || index == atoms.Length - 1;
        var startsWithTwoHyphens = atoms.Length > 1 && atoms[0] == "-" && atoms[1] == "-";
        return atoms[index] == "-" && isAtEdge && !startsWithTwoHyphens;
    }

    // Beside a shorthand such as \d a hyphen is a member, and Unicode mode needs it escaped.
    private static string HyphenBetween(string low, string high) => IsShorthand(low) || IsShorthand(high) ? @"\-" : "-";

    // PCRE reads [:a:], [.a.] and [=a=] as misplaced POSIX classes, unless the first sign is written as an escape.
    private static string AvoidPosixClass(string members)
    {
        var first = members[0];
        var isEnclosed = members.Length > 1 && members[^1] == first;
        if (isEnclosed && first is (':' or '.' or '='))
        {
            return HexEscape(first) + members[1..];
        }

        return members;
    }

    // Unicode mode refuses a backslash that is not needed, so only the special characters get one.
    private static string Literal(string character, string special)
    {
        if (special.Contains(character, StringComparison.Ordinal))
        {
            return @"\" + character;
        }

        if (char.IsControl(character[0]))
        {
            return HexEscape(character[0]);
        }

        return character;
    }

    private static string HexEscape(char character) => $@"\x{(int)character:X2}";

    // Python's shorthands cover all of Unicode, and its $ also matches before a final line feed.
    private string PythonOutsideSet(string atom) => atom switch
    {
        "$" => $@"(?=\n?{VeryEnd})",
        @"\Z" => VeryEnd,
        "." => @"[^\n]",
        @"\w" => $"[{PythonWord}]",
        @"\W" => $"[^{PythonWord}]",
        @"\s" => $"[{PythonSpace}]",
        @"\S" => $"[^{PythonSpace}]",
        @"\b" => $"(?:{AfterWord}{NotBeforeWord}|{NotAfterWord}{BeforeWord})",
        @"\B" => $"(?:{AfterWord}{BeforeWord}|{NotAfterWord}{NotBeforeWord})",
        _ => Character(atom, SpecialOutsideSet),
    };

    // ECMAScript and PCRE agree on digits and word characters, but not on spaces and line ends.
    private string EcmaScriptOutsideSet(string atom) => atom switch
    {
        @"\d" or @"\D" or @"\w" or @"\W" or @"\b" or @"\B" => atom,
        "$" => VeryEnd,
        "." => "[^\\n\\r\u2028\u2029]",
        @"\s" => $"[{EcmaScriptSpace}]",
        @"\S" => $"[^{EcmaScriptSpace}]",
        _ => Character(atom, SpecialOutsideSet),
    };

    private string SetMembers(string inside)
    {
        var atoms = Atom().Matches(inside).Select(atom => atom.Value).ToArray();
        var members = new StringBuilder();
        for (var index = 0; index < atoms.Length; index++)
        {
            var atom = atoms[index];
            if (IsBareHyphen(atoms, index))
            {
                members.Append('-');
            }
            else
            {
                members.Append(InSet(atom));
            }

            var startsRange = index + 2 < atoms.Length && atoms[index + 1] == "-";
            if (startsRange)
            {
                var high = atoms[index + 2];
                members.Append(HyphenBetween(atom, high)).Append(InSet(high));
                index += 2;
            }
        }

        return members.ToString();
    }

    private string InSet(string atom)
    {
        if (StaysEcmaScript && atom is (@"\s" or @"\S"))
        {
            return atom;
        }

        if (!IsPython && atom is (@"\d" or @"\D" or @"\w" or @"\W"))
        {
            return atom;
        }

        // In a set \b is a backspace. A shorthand becomes its members, which cannot be done for its opposite.
        return atom switch
        {
            @"\b" => HexEscape('\b'),
            @"\w" => PythonWord,
            @"\s" => IsPython ? PythonSpace : EcmaScriptSpace,
            @"\W" or @"\S" => throw NoEquivalent.For($"{atom} between square brackets"),
            _ => Character(atom, SpecialInSet),
        };
    }

    // These atoms mean the same inside and outside a set, and only the special characters differ.
    private string Character(string atom, string special)
    {
        var isEscape = atom.Length > 1 && atom[0] == '\\';
        if (!isEscape)
        {
            return Literal(atom, special);
        }

        if (!char.IsAsciiLetterOrDigit(atom[1]))
        {
            return Literal(atom[1..], special);
        }

        var hasArgument = atom.Length > 2;
        if (hasArgument)
        {
            return EscapeWithArgument(atom, special);
        }

        // Only Python's \d and \D get here. To PCRE, \v is any vertical space.
        return atom switch
        {
            @"\d" => @"\p{Nd}",
            @"\D" => @"\P{Nd}",
            @"\t" or @"\n" or @"\r" or @"\f" => atom,
            @"\v" => HexEscape('\v'),
            _ => throw NoEquivalent.For(atom),
        };
    }

    private string EscapeWithArgument(string atom, string special) => atom[1] switch
    {
        'x' => atom,
        'u' => CodeUnit(atom, special),
        'p' or 'P' => UnicodeProperty(atom),
        _ => throw NoEquivalent.For(atom),
    };

    // PCRE has no \u, so the character itself is written. Half of a surrogate pair cannot be.
    private string CodeUnit(string atom, string special)
    {
        if (StaysEcmaScript)
        {
            return atom;
        }

        var digits = atom[@"\u".Length..];
        var unit = (char)int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        if (char.IsSurrogate(unit))
        {
            throw NoEquivalent.For(atom);
        }

        return Literal(unit.ToString(), special);
    }

    private string UnicodeProperty(string atom)
    {
        var name = atom[@"\p{".Length..^1];
        if (name.Length <= LongestCategoryName)
        {
            return atom;
        }

        // The names of blocks, such as IsGreek, are .NET's own.
        var isBlock = name.StartsWith("Is", StringComparison.Ordinal);
        if (StaysEcmaScript && !isBlock)
        {
            return atom;
        }

        throw NoEquivalent.For(atom);
    }
}
