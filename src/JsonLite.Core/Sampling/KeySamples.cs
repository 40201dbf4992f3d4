using System.Globalization;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>Invents the keys that an object does not list, to fit its patterns and its rules for names.</summary>
internal sealed class KeySamples(Search search, Goal goal)
{
    // There are few words, so later invented keys end in a number that keeps them apart.
    private const int MostUnnumberedKeys = 3;

    private readonly Rule[] _nameRules = [.. goal.All<PropertyNamesRule>().Select(rule => rule.Names)];
    private readonly ObjectRule[] _withPatterns = [.. goal.All<ObjectRule>().Where(rule => rule.Patterns.Length > 0)];
    private readonly HashSet<Node> _invented = new(ValueComparer.Instance);

    /// <summary>Whether the goal says what keys look like, so that some may do where others do not.</summary>
    public bool HasRules => _nameRules.Length > 0 || _withPatterns.Length > 0;

    /// <summary>Whether the rules for names take this key.</summary>
    public bool Allows(string key) => _nameRules.Length == 0 || search.Judge.MeetsAll(_nameRules, Node.FromText(key));

    /// <summary>Gives a key, or null if none was found this time.</summary>
    public string? Invent(int attempt)
    {
        if (!HasRules)
        {
            return PlainKey(attempt);
        }

        var source = search.Slot.Source;
        Rule[] rules = [new TypeRule(source, JsonTypes.String), .. _nameRules, .. ChoosePatterns(attempt)];
        var slot = new Slot(rules, source, Template: null, Room: 0) { Taken = _invented, Serial = SerialOf(attempt) };
        if (!search.Sampler.TryFill(slot, out var key, out _))
        {
            return null;
        }

        _invented.Add(key);
        return key.Text;
    }

    private static int? SerialOf(int attempt) => attempt > MostUnnumberedKeys ? attempt : null;

    // A closed object needs one of its patterns. An open one gets keys that match none too, in case those are the only
    // keys that can have a value.
    private IEnumerable<Rule> ChoosePatterns(int attempt)
    {
        foreach (var rule in _withPatterns)
        {
            var mayGoWithout = rule.Others is not AbsentRule && attempt > MostUnnumberedKeys;
            if (!mayGoWithout || search.Dice.FlipCoin())
            {
                yield return search.Dice.Pick(rule.Patterns).Keys;
            }
        }
    }

    private string PlainKey(int attempt) =>
        Words.Word(search.Dice) + SerialOf(attempt)?.ToString(CultureInfo.InvariantCulture);
}
