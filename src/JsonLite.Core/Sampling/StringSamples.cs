using System.Globalization;
using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>Makes a string of an allowed length, from a format, from patterns, or from the name of its key.</summary>
internal sealed class StringSamples(Search search, Goal goal)
{
    private const int MostCharacters = 1_000_000;

    // These shape the strings of wild candidates.
    private const int PercentRandomCharacters = 70;
    private const int MostExtraRandomCharacters = 12;
    private const int PercentPadded = 30;
    private const int MostPadding = 6;
    private const int PercentFromPatternAlone = 60;
    private const int PercentWithoutStatedFormat = 30;

    private const string Lower = "abcdefghijklmnopqrstuvwxyz";
    private const string Upper = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private const string Digits = "0123456789";
    private const string Alphanumeric = Lower + Upper + Digits;

    private static readonly string[] Alphabets = [Lower, Upper, Digits, Alphanumeric, Alphanumeric + " .-_@!"];

    // Each of these keys hints at another kind of text, which a custom rule may be waiting for.
    private static readonly string[] VariedKeys =
        ["name", "text", "email", "url", "id", "date", "phone", "zip", "country", "currency"];

    private readonly int _minLength = goal.MinSize;

    // If the bounds conflict, the minimum wins, and the rejected candidate shows the rule to blame.
    private readonly int _maxLength = Math.Max(goal.MinSize, goal.MaxSize);
    private readonly bool _isWild = search.RollWild();

    private Dice Dice => search.Dice;

    /// <summary>Gives the string's JSON. If it would be too long, it tells the judge so and gives null.</summary>
    public string? Make()
    {
        var oversized = FindOversizedRule();
        if (oversized is not null)
        {
            search.Judge.Note(new Failure.TooLarge(search.Slot, oversized, MostCharacters, "characters"));
            return null;
        }

        return JsonText.Quote(MakeText());
    }

    private Rule? FindOversizedRule()
    {
        if (_minLength > MostCharacters)
        {
            return goal.LargestMinimum;
        }

        return goal.All<PatternRule>().FirstOrDefault(NeedsTooManyCharacters);
    }

    private bool NeedsTooManyCharacters(PatternRule rule) =>
        search.Sampler.StructureOf(rule.Pattern).MinLength > MostCharacters;

    // The text is made from the most telling of the rules, and the judge checks it against the others.
    private string MakeText()
    {
        var dates = goal.All<DateTimeRule>().ToList();
        var format = goal.All<FormatRule>().FirstOrDefault()?.Format;
        var patterns = goal.All<PatternRule>().Select(rule => rule.Pattern).ToList();
        if (dates.Count > 0)
        {
            var triesAnotherRule = _isWild && !Dice.FlipCoin();
            var hasAnotherRule = format is not null || patterns.Count > 0;
            if (!triesAnotherRule || !hasAnotherRule)
            {
                return DateTimeSamples.InFormat(Dice.Pick(dates).Format, Dice);
            }
        }

        if (format is not null)
        {
            if (!_isWild)
            {
                return FormatSamples.Of(format, Dice);
            }

            // A format's own regex knows the lengths and forms that its usual sample lacks.
            if (patterns.Count == 0 || Dice.FlipCoin())
            {
                patterns.Add(format.Pattern);
            }
        }

        var stated = ChooseStatedFormat(hasPatterns: patterns.Count > 0);
        if (stated is not null)
        {
            if (!_isWild || (patterns.Count == 0 && Dice.FlipCoin()))
            {
                return FormatSamples.Of(stated, Dice);
            }

            patterns.Add(stated.Pattern);
        }

        if (patterns.Count > 0)
        {
            return TextForPatterns(patterns);
        }

        return FreeText();
    }

    // A stated format is only a wish, so some wild candidates do without it, in case the other rules leave no room.
    private StatedFormat? ChooseStatedFormat(bool hasPatterns)
    {
        var note = goal.Formats.FirstOrDefault();
        if (note is null)
        {
            return null;
        }

        var percentWithout = hasPatterns ? PercentFromPatternAlone : PercentWithoutStatedFormat;
        if (_isWild && Dice.Chance(percentWithout))
        {
            return null;
        }

        return Dice.Pick(note.Choices);
    }

    private string FreeText()
    {
        if (!_isWild)
        {
            return TextForKey(search.Slot.NearestKey);
        }

        if (Dice.Chance(PercentRandomCharacters))
        {
            return RandomCharacters();
        }

        return TextForKey(Dice.Pick(VariedKeys));
    }

    private string RandomCharacters()
    {
        var alphabet = Dice.Pick(Alphabets);
        var longest = Math.Min(_maxLength, _minLength + MostExtraRandomCharacters);
        var length = Dice.Between(_minLength, longest);
        return Dice.Text(alphabet, length);
    }

    private string TextForKey(string key)
    {
        var text = KeyHints.PlausibleText(key, Dice);
        if (text.Length > _maxLength)
        {
            text = Words.Word(Dice);
        }

        var serial = search.Slot.Serial;
        if (serial is not null)
        {
            text += serial.Value.ToString(CultureInfo.InvariantCulture);
        }

        if (text.Length > _maxLength)
        {
            return text[.._maxLength];
        }

        return text + Padding(_minLength - text.Length);
    }

    private string TextForPatterns(List<Pattern> patterns)
    {
        var regex = Combine(patterns);
        var text = new RegexWriter(Dice, _isWild).Write(regex, _minLength, _maxLength);

        // A pattern need not cover the whole string, so padding on either side can make up the length.
        var padding = Padding(RollPaddingLength(text));
        if (Dice.FlipCoin())
        {
            return text + padding;
        }

        return padding + text;
    }

    // Several patterns can be met one after another, or all by the same characters. Either may be the only way.
    private RegexPart.Sequence Combine(List<Pattern> patterns)
    {
        var regexes = Dice.Shuffled(patterns.Select(search.Sampler.StructureOf));
        if (Dice.FlipCoin())
        {
            return new RegexPart.Sequence(regexes);
        }

        var lookaheads = regexes.Skip(1).Select(regex => new RegexPart.Lookahead(regex));
        return new RegexPart.Sequence([.. lookaheads, regexes[0]]);
    }

    private int RollPaddingLength(string text)
    {
        var length = text.EnumerateRunes().Count();
        var needed = _minLength - length;
        if (_isWild && Dice.Chance(PercentPadded))
        {
            var wanted = Math.Min(Dice.Between(1, MostPadding), _maxLength - length);
            return Math.Max(needed, wanted);
        }

        return needed;
    }

    private string Padding(int length) => Dice.Text(Lower, Math.Max(length, 0));
}
