using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Patterns;

namespace JsonLite.Sampling;

/// <summary>
/// Reads the structure of a pattern that is known to be valid. It passes over anchors and negative lookarounds,
/// because text that breaks one is rejected when the real regex checks it.
/// </summary>
internal sealed class RegexParser
{
    private const char VerboseFlag = 'x';

    private readonly string _text;
    private readonly RegexFlavor _flavor;

    // Each group that has been read, under its number and also under its name if it has one.
    private readonly Dictionary<string, RegexPart.Group> _groups = [];

    // Finding the members of a set is slow, so equal atoms share one.
    private readonly Dictionary<string, CharacterSet> _sets = [];
    private int _groupCount;
    private int _position;
    private bool _isVerbose;

    private RegexParser(Pattern pattern)
    {
        _text = pattern.Text;
        _flavor = pattern.Flavor;
    }

    private bool IsAtEndOfGroup => _position >= _text.Length || _text[_position] == ')';

    public static RegexPart Parse(Pattern pattern) => new RegexParser(pattern).ReadChoice();

    // Reads up to the end of the pattern, or up to the parenthesis that closes the current group.
    private RegexPart.Choice ReadChoice()
    {
        CallStack.EnsureRoom();
        List<RegexPart> options = [];
        List<RegexPart> parts = [];
        SkipComments();
        while (!IsAtEndOfGroup)
        {
            if (_text[_position] == '|')
            {
                _position++;
                options.Add(new RegexPart.Sequence([.. parts]));
                parts.Clear();
            }
            else if (parts.Count > 0 && TryTake(RegexTokens.Quantifier(), out var quantifier))
            {
                parts[^1] = Repeated(parts[^1], quantifier);
            }
            else
            {
                var isAtStart = parts.TrueForAll(part => part.MaxLength == 0);
                parts.Add(ReadAtom(isAtStart));
            }

            SkipComments();
        }

        options.Add(new RegexPart.Sequence([.. parts]));
        return new RegexPart.Choice([.. options]);
    }

    private static RegexPart.Repeat Repeated(RegexPart body, Match quantifier) => quantifier.Value[0] switch
    {
        '*' => new RegexPart.Repeat(body, minCount: 0, maxCount: RegexPart.Endless),
        '+' => new RegexPart.Repeat(body, minCount: 1, maxCount: RegexPart.Endless),
        '?' => new RegexPart.Repeat(body, minCount: 0, maxCount: 1),
        '{' => RepeatedByCounts(body, quantifier),
        _ => throw new InvalidOperationException($"The sampler does not know the quantifier {quantifier.Value}."),
    };

    // The forms are {3}, {3,}, {,5} and {3,5}.
    private static RegexPart.Repeat RepeatedByCounts(RegexPart body, Match quantifier)
    {
        var least = quantifier.Groups["least"];
        var most = quantifier.Groups["most"];
        var isExactCount = !most.Success;
        if (isExactCount)
        {
            most = least;
        }

        var minCount = ParseCount(least.Value) ?? 0;
        var maxCount = ParseCount(most.Value) ?? RegexPart.Endless;
        return new RegexPart.Repeat(body, minCount, maxCount);
    }

    private static long? ParseCount(string digits)
    {
        if (int.TryParse(digits, CultureInfo.InvariantCulture, out var count))
        {
            return count;
        }

        return null;
    }

    private RegexPart ReadAtom(bool isAtStart)
    {
        if (TryTake(RegexTokens.Anchor(), out _))
        {
            return RegexPart.Nothing;
        }

        // What looks like a reference but names no earlier group is read as an escape, such as an octal one.
        var reference = RegexTokens.Backreference().Match(_text, _position);
        if (reference.Success && _groups.TryGetValue(reference.Groups["name"].Value, out var target))
        {
            _position += reference.Length;
            return new RegexPart.Backreference(target);
        }

        if (TryTake(RegexTokens.GroupOpening(), out var opening))
        {
            return ReadGroup(opening, isAtStart);
        }

        return new RegexPart.Character(ReadCharacter());
    }

    private CharacterSet ReadCharacter()
    {
        if (_flavor == RegexFlavor.EcmaScript && TryTake(RegexTokens.EmptyClass(), out var emptyClass))
        {
            return SetOf(emptyClass.Value);
        }

        if (TryTake(RegexTokens.CharacterAtom(), out var atom))
        {
            return SetOf(atom.Value);
        }

        Rune.DecodeFromUtf16(_text.AsSpan(_position), out var literal, out var length);
        _position += length;
        return CharacterSet.OfLiteral(literal);
    }

    private CharacterSet SetOf(string atom)
    {
        if (!_sets.TryGetValue(atom, out var set))
        {
            set = CharacterSet.OfAtom(atom, _flavor);
            _sets[atom] = set;
        }

        return set;
    }

    private RegexPart ReadGroup(Match opening, bool isAtStart)
    {
        var wasVerbose = _isVerbose;
        ApplyFlags(opening);

        // Flags that stand alone have no body, and hold for the rest of the enclosing group.
        if (opening.Groups["alone"].Success)
        {
            return RegexPart.Nothing;
        }

        // Groups are numbered by their opening parentheses, so this one counts before those inside it.
        var name = opening.Groups["name"].Value;
        var captures = opening.Value == "(" || name != "";
        if (captures)
        {
            _groupCount++;
        }

        var number = _groupCount;
        var body = ReadChoice();
        SkipClosingParenthesis();
        _isVerbose = wasVerbose;
        if (captures)
        {
            return Capture(body, number, name);
        }

        return NonCapturing(opening.Value, body, isAtStart);
    }

    private void ApplyFlags(Match opening)
    {
        if (opening.Groups["on"].Value.Contains(VerboseFlag))
        {
            _isVerbose = true;
        }
        else if (opening.Groups["off"].Value.Contains(VerboseFlag))
        {
            _isVerbose = false;
        }
    }

    private RegexPart.Group Capture(RegexPart body, int number, string name)
    {
        var group = new RegexPart.Group(body);
        _groups[number.ToString(CultureInfo.InvariantCulture)] = group;
        if (name != "")
        {
            _groups[name] = group;
        }

        return group;
    }

    private static RegexPart NonCapturing(string opening, RegexPart body, bool isAtStart)
    {
        if (opening == "(?=")
        {
            return new RegexPart.Lookahead(body);
        }

        // At the start, a lookbehind is met by writing its text. Later on, the parts before it write that text.
        var looksBehindAtOtherParts = opening == "(?<=" && !isAtStart;
        var isNegativeLookaround = opening is "(?!" or "(?<!";
        if (looksBehindAtOtherParts || isNegativeLookaround)
        {
            return RegexPart.Nothing;
        }

        return body;
    }

    private void SkipClosingParenthesis() => _position = Math.Min(_position + 1, _text.Length);

    private void SkipComments()
    {
        while (TrySkipComment())
        {
        }
    }

    private bool TrySkipComment()
    {
        if (TryTake(RegexTokens.Comment(), out _))
        {
            return true;
        }

        return _isVerbose && TryTake(RegexTokens.VerboseLayout(), out _);
    }

    // Moves past the token if it stands at the current position.
    private bool TryTake(Regex token, out Match match)
    {
        match = token.Match(_text, _position);
        if (!match.Success)
        {
            return false;
        }

        _position += match.Length;
        return true;
    }
}
