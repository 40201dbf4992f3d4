using JsonLite.Documents;
using JsonLite.Matching;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>Asks the matcher about the candidates for one slot, and keeps the best reason why none would do.</summary>
internal sealed class Judge(Sampler sampler, Slot slot)
{
    private const int CharactersPerStep = 50;

    private Failure? _failure;
    private Failure? _firstThrow;

    private enum Outcome
    {
        Met,
        Broken,

        /// <summary>
        /// A custom rule threw. It was written for real values, so a guess that upsets it is only a bad guess.
        /// </summary>
        Threw,
    }

    /// <summary>Why the slot has no value. A custom rule's exception is given only if nothing else is known.</summary>
    public Failure BestFailure
    {
        get
        {
            var known = _failure ?? _firstThrow;
            return known ?? new Failure.NoValue(slot);
        }
    }

    /// <summary>Whether an attempt has failed for want of room.</summary>
    public bool WasCutOff => _failure is Failure.CutOff;

    /// <summary>Says whether the JSON is a value for the slot. Nothing gets into a sample by another way.</summary>
    public bool Accepts(string json, out Node candidate)
    {
        sampler.Spend(1 + (json.Length / CharactersPerStep), slot);
        candidate = Node.Parse(json);
        if (MeetsAll(slot.Rules, candidate) && !IsTaken(candidate))
        {
            return true;
        }

        if (_failure is null && !AnyRuleThrowsOn(candidate))
        {
            _failure = new Failure.Rejected(slot, candidate);
        }

        return false;
    }

    /// <summary>Says whether the value matches the rule. If a custom rule throws, the answer is no.</summary>
    public bool Meets(Rule rule, Node value) => Match(rule, value) == Outcome.Met;

    /// <summary>Says whether the value fails the rule. If a custom rule throws, the answer is no here too.</summary>
    public bool Breaks(Rule rule, Node value) => Match(rule, value) == Outcome.Broken;

    public bool MeetsAll(Rule[] rules, Node value) => Array.TrueForAll(rules, rule => Meets(rule, value));

    /// <summary>Records why an attempt gave no candidate, unless a better reason is already known.</summary>
    public void Note(Failure failure)
    {
        if (_failure is null || failure.IsBetterThan(_failure))
        {
            _failure = failure;
        }
    }

    private bool IsTaken(Node candidate) => slot.Taken is not null && slot.Taken.Contains(candidate);

    private bool AnyRuleThrowsOn(Node candidate) =>
        Array.Exists(slot.Rules, rule => Match(rule, candidate) == Outcome.Threw);

    private Outcome Match(Rule rule, Node value)
    {
        try
        {
            var isMatch = new Matcher(value.Document).IsMatch(rule, value);
            return isMatch ? Outcome.Met : Outcome.Broken;
        }
        catch (JsonLiteException error) when (error.InnerException is not null)
        {
            // The inner exception is the one that the custom rule threw.
            _firstThrow ??= new Failure.RuleThrew(slot, error.Message);
            return Outcome.Threw;
        }
    }
}
