using System.Globalization;
using System.Text;

namespace JsonLite.Patterns;

/// <summary>Rewrites one character class, such as <c>[a-z\d]</c>, for a <see cref="RegexTranslator"/>.</summary>
/// <param name="cursor">It stands at the opening bracket, and is left after the closing one.</param>
/// <param name="flavor">The language in which the class is written.</param>
/// <param name="shorthands">What <c>\d</c> and its like mean at this place in the pattern.</param>
internal sealed class CharacterClassTranslator(PatternCursor cursor, RegexFlavor flavor, Shorthands shorthands)
{
    private const string AnyCharacter = @"[\s\S]";
    private const string NoCharacter = @"[^\s\S]";

    // Written as \-, a hyphen could not start a range in .NET.
    private const string Hyphen = @"\x2D";

    /// <summary>
    /// The parts of Unicode, in the order of their code points. .NET sees another order, because the stand-ins for
    /// <see cref="WideCharacters"/> lie between the first two parts.
    /// </summary>
    private enum Zone
    {
        /// <summary>Up to U+D7FF.</summary>
        Low,

        /// <summary>From U+E000 to U+FFFF.</summary>
        High,

        /// <summary>Beyond U+FFFF.</summary>
        Wide,
    }

    /// <exception cref="ArgumentException">The class is never closed, or has a range in reverse order.</exception>
    public string Translate()
    {
        cursor.TryTake("[");
        var isNegated = cursor.TryTake("^");

        // ECMAScript has empty classes, which .NET cannot write. To Python, a bracket that comes first is a member.
        if (flavor == RegexFlavor.EcmaScript && cursor.TryTake("]"))
        {
            return isNegated ? AnyCharacter : NoCharacter;
        }

        var result = new StringBuilder("[");
        if (isNegated)
        {
            result.Append('^');
        }

        do
        {
            if (cursor.IsAtEnd)
            {
                throw new ArgumentException("A [ is never closed.");
            }

            result.Append(TranslateMemberOrRange());
        }
        while (!cursor.TryTake("]"));

        return result.Append(']').ToString();
    }

    private static Zone ZoneOf(string atom)
    {
        var unit = atom[0];
        var isUnicodeEscape = atom.Length == @"\uFFFF".Length && atom.StartsWith(@"\u", StringComparison.Ordinal);
        if (isUnicodeEscape)
        {
            unit = (char)int.Parse(atom[@"\u".Length..], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        }

        // Any other escape counts as its backslash, which is right, since none of them reaches beyond the low zone.
        if (unit < WideCharacters.FirstStandIn)
        {
            return Zone.Low;
        }

        if (unit <= WideCharacters.LastStandIn)
        {
            return Zone.Wide;
        }

        return Zone.High;
    }

    private string TranslateMemberOrRange()
    {
        var first = cursor.TakeAtom();
        if (!RangeHyphenFollows() || IsSet(first))
        {
            return Member(first);
        }

        cursor.TryTake("-");
        var last = cursor.TakeAtom();
        if (IsSet(last))
        {
            // A set cannot end a range, so the hyphen stands for itself.
            return Member(first) + Hyphen + Member(last);
        }

        return Range(first, last);
    }

    // A hyphen at the end of the class stands for itself.
    private bool RangeHyphenFollows()
    {
        var rest = cursor.Rest;
        return rest.Length > 1 && rest[0] == '-' && rest[1] != ']';
    }

    /// <summary>Whether the atom stands for many characters, as <c>\d</c> and <c>\p{L}</c> do.</summary>
    private bool IsSet(string atom)
    {
        var isProperty = atom.StartsWith(@"\p", StringComparison.OrdinalIgnoreCase);
        return isProperty || shorthands.MembersOf(atom) is not null;
    }

    private string Member(string atom)
    {
        // Without an escape, .NET could take these for a subtraction, the end of the class or a negation.
        if (atom is "[" or "]" or "^")
        {
            return @"\" + atom;
        }

        if (atom is "-" or @"\-")
        {
            return Hyphen;
        }

        return shorthands.MembersOf(atom) ?? atom;
    }

    // A range across zones becomes two, so that it holds the same characters in the order that .NET sees.
    private string Range(string first, string last)
    {
        var from = Member(first);
        var to = Member(last);
        var firstZone = ZoneOf(first);
        var lastZone = ZoneOf(last);
        if (firstZone == lastZone)
        {
            return $"{from}-{to}";
        }

        return (firstZone, lastZone) switch
        {
            (Zone.Low, Zone.High) => $@"{from}-\uD7FF\uE000-{to}",
            (Zone.Low, Zone.Wide) => $@"{from}-{to}\uE000-\uFFFF",
            (Zone.High, Zone.Wide) => $@"{from}-\uFFFF\uD800-{to}",
            _ => throw new ArgumentException("A range is in reverse order."),
        };
    }
}
