using System.Text;
using JsonLite.Documents;

namespace JsonLite.Sampling;

/// <summary>
/// Writes one text for a regex. Each part is told the least and the most length that it should take, and comes as near
/// to that as it can. The text is only a good guess, which the real regex checks afterwards.
/// </summary>
/// <param name="dice">The source of its choices.</param>
/// <param name="isWild">Whether to use punctuation and longer repeats.</param>
internal sealed class RegexWriter(Dice dice, bool isWild)
{
    // The text aims to be at most this much longer than it has to be.
    private const int MostSpareLength = 80;

    // These say how many times a repeat may go beyond the count that it needs.
    private const int MostExtraCharacters = 6;
    private const int MostExtraWildCharacters = 12;
    private const int MostExtraGroups = 2;

    // With fewer characters than this, the text for [a-z]+ would not look like a word.
    private const int ShortestWord = 3;

    private static readonly Rune StandInForEmptySet = new('?');

    private readonly List<Rune> _text = [];
    private readonly Dictionary<RegexPart.Group, (int Start, int Length)> _captures = [];

    // The sets that lookaheads want the characters to be in, at positions that have not been written yet.
    private readonly Dictionary<int, List<CharacterSet>> _wishes = [];
    private bool _isLookingAhead;
    private long _lengthLimit;

    // Nested repeats and backreferences can overshoot the limit without end, so the writing stops at twice that.
    private bool HasRunAway => _text.Count > 2 * _lengthLimit;

    public string Write(RegexPart regex, long minLength, long maxLength)
    {
        _lengthLimit = Math.Max(minLength, regex.MinLength) + MostSpareLength;
        Add(regex, new Lengths(minLength, Math.Min(maxLength, _lengthLimit)));
        return string.Concat(_text);
    }

    private void Add(RegexPart part, Lengths wanted)
    {
        CallStack.EnsureRoom();
        if (HasRunAway)
        {
            return;
        }

        switch (part)
        {
            case RegexPart.Character character:
                AddCharacter(character.Set);
                break;
            case RegexPart.Sequence sequence:
                AddInTurn(sequence.Parts, LengthsOf(sequence), wanted);
                break;
            case RegexPart.Choice choice:
                Add(PickOption(choice, wanted), wanted);
                break;
            case RegexPart.Repeat repeat:
                AddRepeat(repeat, wanted);
                break;
            case RegexPart.Group group:
                AddGroup(group, wanted);
                break;
            case RegexPart.Backreference reference:
                AddCapturedText(reference.Target);
                break;
            case RegexPart.Lookahead lookahead:
                CollectWishes(lookahead);
                break;
            default:
                throw new InvalidOperationException($"The sampler does not know the regex part {part.GetType().Name}.");
        }
    }

    // The sequence's own maximum is capped at Endless, so the parts' maximums could not be subtracted from it.
    private static Lengths LengthsOf(RegexPart.Sequence sequence) =>
        new(sequence.MinLength, sequence.Parts.Sum(part => part.MaxLength));

    // Each part must make up what the parts after it cannot, and must leave them the room that they need.
    private void AddInTurn(IEnumerable<RegexPart> parts, Lengths ofAllParts, Lengths wanted)
    {
        var start = _text.Count;
        var ofLaterParts = ofAllParts;
        foreach (var part in parts)
        {
            if (HasRunAway)
            {
                return;
            }

            ofLaterParts = new Lengths(ofLaterParts.Min - part.MinLength, ofLaterParts.Max - part.MaxLength);
            var written = _text.Count - start;
            var min = Math.Max(0, wanted.Min - written - ofLaterParts.Max);
            var max = wanted.Max - written - ofLaterParts.Min;
            Add(part, new Lengths(min, max));
        }
    }

    private RegexPart PickOption(RegexPart.Choice choice, Lengths wanted)
    {
        var fitting = Array.FindAll(choice.Options, wanted.CanBeMetBy);
        if (fitting.Length == 0)
        {
            return dice.Pick(choice.Options);
        }

        return dice.Pick(fitting);
    }

    private void AddRepeat(RegexPart.Repeat repeat, Lengths wanted)
    {
        var body = repeat.Body;
        var count = ChooseCount(repeat, wanted);
        var ofAllCopies = new Lengths(count * body.MinLength, count * body.MaxLength);
        AddInTurn(Enumerable.Repeat(body, count), ofAllCopies, wanted);
    }

    private int ChooseCount(RegexPart.Repeat repeat, Lengths wanted)
    {
        // A body without text, such as a lookahead, does nothing more the second time.
        var body = repeat.Body;
        if (body.MaxLength == 0)
        {
            return (int)Math.Min(repeat.MinCount, 1);
        }

        // A body that can be empty meets any minimum count without being written.
        var required = body.MinLength == 0 ? 0 : repeat.MinCount;
        var enoughToReachMin = (wanted.Min + body.MaxLength - 1) / body.MaxLength;
        var fewest = Math.Clamp(enoughToReachMin, required, repeat.MaxCount);

        var mostThatFit = wanted.Max / Math.Max(body.MinLength, 1);
        var most = Math.Clamp(mostThatFit, fewest, repeat.MaxCount);
        most = Math.Min(most, fewest + MostExtraCopies(body));

        var isWordLike = body is RegexPart.Character && repeat.MaxCount == RegexPart.Endless;
        if (isWordLike && !isWild)
        {
            fewest = Math.Clamp(ShortestWord, fewest, most);
        }

        return dice.Between((int)fewest, (int)most);
    }

    private int MostExtraCopies(RegexPart body)
    {
        if (body is not RegexPart.Character)
        {
            return MostExtraGroups;
        }

        return isWild ? MostExtraWildCharacters : MostExtraCharacters;
    }

    private void AddGroup(RegexPart.Group group, Lengths wanted)
    {
        var start = _text.Count;
        Add(group.Body, wanted);
        _captures[group] = (start, _text.Count - start);
    }

    private void AddCapturedText(RegexPart.Group group)
    {
        // A group in an option that was not taken has captured nothing.
        if (!_captures.TryGetValue(group, out var capture))
        {
            return;
        }

        // A capture that was made inside a lookahead can reach past the end of the text, which Take allows.
        var captured = _text.Skip(capture.Start).Take(capture.Length).ToArray();
        _text.AddRange(captured);
    }

    // Writes the lookahead's text to learn which set it wants at which position, and then takes that text back.
    private void CollectWishes(RegexPart.Lookahead lookahead)
    {
        // A lookahead inside another is left to chance.
        if (_isLookingAhead)
        {
            return;
        }

        var start = _text.Count;
        _isLookingAhead = true;
        Add(lookahead.Body, new Lengths(Min: 0, _lengthLimit - start));
        _isLookingAhead = false;
        _text.RemoveRange(start, _text.Count - start);
    }

    private void AddCharacter(CharacterSet set)
    {
        var position = _text.Count;
        var choices = RollChoices(set);
        if (_isLookingAhead)
        {
            _wishes.TryAdd(position, []);
            _wishes[position].Add(set);
        }
        else if (_wishes.Remove(position, out var wishes))
        {
            choices = GrantWishes(choices, set, wishes);
        }

        if (choices.Length == 0)
        {
            _text.Add(StandInForEmptySet);
            return;
        }

        _text.Add(dice.Pick(choices));
    }

    private Rune[] RollChoices(CharacterSet set)
    {
        if (isWild && dice.FlipCoin())
        {
            return set.Members;
        }

        return set.PlainMembers;
    }

    // Narrows the choices to those that the lookaheads want too. If no character suits all, the wishes are dropped.
    private static Rune[] GrantWishes(Rune[] choices, CharacterSet set, List<CharacterSet> wishes)
    {
        bool SuitsAll(Rune rune) => set.Has(rune) && wishes.TrueForAll(wish => wish.Has(rune));

        var amongChoices = Array.FindAll(choices, SuitsAll);
        if (amongChoices.Length > 0)
        {
            return amongChoices;
        }

        var amongWishes = wishes.SelectMany(wish => wish.Members).Where(SuitsAll).ToArray();
        if (amongWishes.Length > 0)
        {
            return amongWishes;
        }

        return choices;
    }

    /// <summary>A range of lengths in code points, with both ends included.</summary>
    private readonly record struct Lengths(long Min, long Max)
    {
        public bool CanBeMetBy(RegexPart part) => part.MinLength <= Max && part.MaxLength >= Min;
    }
}
