using System.Text;
using JsonLite.Patterns;

namespace JsonLite.Sampling;

/// <summary>
/// The characters that a regex allows at one position. They are found by asking the real regex engine about one
/// character after another, so no class or escape can be misread.
/// </summary>
internal sealed class CharacterSet
{
    // Once a member is found, only this many characters are tried. That is enough for all of printable ASCII.
    private const int RunLength = 96;
    private const int MostUtf8Bytes = 4;

    private const int NoBreakSpace = 0xA0;
    private const int EndOfHebrew = 0x5FF;
    private const int EndOfEmojiPlane = 0x1FFFF;

    // A set has either a pattern, which is searched for members when they are first needed, or a fixed list of them.
    private readonly Pattern? _pattern;
    private Rune[]? _members;
    private Rune[]? _plainMembers;

    private CharacterSet(Pattern pattern) => _pattern = pattern;

    private CharacterSet(Rune[] members) => _members = members;

    /// <summary>The members that are printable ASCII or, if there are none, a run of other members.</summary>
    public Rune[] Members => _members ??= FindMembers(_pattern!);

    /// <summary>The letters and digits among the members or, if there are none, all the members.</summary>
    public Rune[] PlainMembers => _plainMembers ??= FindPlainMembers();

    public static CharacterSet OfLiteral(Rune literal) => new([literal]);

    /// <param name="atom">A class, an escape or the dot.</param>
    /// <param name="flavor">The flavor of the regex that the atom was taken from.</param>
    public static CharacterSet OfAtom(string atom, RegexFlavor flavor)
    {
        try
        {
            return new CharacterSet(new Pattern(atom, flavor));
        }
        catch (ArgumentException)
        {
            // Some atoms, such as a reference to a later group, are valid only inside their regex.
            return new CharacterSet(members: []);
        }
    }

    /// <summary>Says whether the set allows the character, even if <see cref="Members"/> does not list it.</summary>
    public bool Has(Rune rune)
    {
        if (_pattern is null)
        {
            return Members.Contains(rune);
        }

        Span<byte> utf8 = stackalloc byte[MostUtf8Bytes];
        var length = rune.EncodeToUtf8(utf8);
        return _pattern.IsMatch(utf8[..length]);
    }

    // The likeliest places come first, since a look through all of Unicode is slow.
    private static IEnumerable<IEnumerable<Rune>> PlacesToLook(Pattern pattern)
    {
        yield return Range(' ', '~');

        // A class such as [а-я] shows in its own text where its members are.
        var namedCharacters = pattern.Text.EnumerateRunes().Where(rune => !rune.IsAscii);
        yield return namedCharacters.SelectMany(rune => Range(rune.Value, rune.Value + RunLength));

        // Letters such as those of Greek are better to read than control characters and blanks.
        yield return Range(NoBreakSpace + 1, EndOfHebrew);
        yield return Range(0, NoBreakSpace);
        yield return Range(EndOfHebrew + 1, EndOfEmojiPlane);
    }

    private static IEnumerable<Rune> Range(int first, int last)
    {
        var codePoints = Enumerable.Range(first, last - first + 1);
        return codePoints.Where(Rune.IsValid).Select(codePoint => new Rune(codePoint));
    }

    private Rune[] FindMembers(Pattern pattern)
    {
        foreach (var candidates in PlacesToLook(pattern))
        {
            var run = candidates.SkipWhile(rune => !Has(rune)).Take(RunLength);
            var members = run.Where(Has).ToArray();
            if (members.Length > 0)
            {
                return members;
            }
        }

        return [];
    }

    private Rune[] FindPlainMembers()
    {
        var lettersAndDigits = Array.FindAll(Members, Rune.IsLetterOrDigit);
        if (lettersAndDigits.Length == 0)
        {
            return Members;
        }

        return lettersAndDigits;
    }
}
