using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>Where a <see cref="Shortlist"/> keeps one rule for objects.</summary>
/// <param name="Position">The rule's position.</param>
/// <param name="Key">The key that it is filed under.</param>
/// <param name="Clue">What the rule demands of that key.</param>
/// <param name="IsByTag">Whether it is found by the key's value, or else by the key being there.</param>
internal sealed record Filing(int Position, string Key, KeyClue Clue, bool IsByTag);

/// <summary>Picks for each rule the clue that it shares with the fewest others. Any clue would be correct.</summary>
internal sealed class FilingClerk
{
    // Each tag's key takes a search of the object. Among many rules, one that only a single rule fixes is not worth it.
    private const int MostRulesForOwnTags = 8;

    // A tag that may be left out tells nothing about an object that does so.
    private const int CostOfOptionalTag = 2;

    private readonly Dictionary<int, Dictionary<string, KeyClue>> _keysByPosition;
    private readonly Dictionary<string, int> _requiring = [];
    private readonly Dictionary<string, int> _fixing = [];
    private readonly Dictionary<string, Dictionary<Node, int>> _allowing = [];

    public FilingClerk(Dictionary<int, Dictionary<string, KeyClue>> keysByPosition)
    {
        _keysByPosition = keysByPosition;
        foreach (var (key, clue) in keysByPosition.Values.SelectMany(keys => keys))
        {
            Count(key, clue);
        }
    }

    private int RuleCount => _keysByPosition.Count;

    /// <summary>Gives the filings in the order of the rules. A rule with no telling clue has none.</summary>
    public List<Filing> FileAll()
    {
        var best = _keysByPosition.Select(rule => OptionsFor(rule.Key, rule.Value).MinBy(CostOf));
        return [.. best.OfType<Filing>()];
    }

    private void Count(string key, KeyClue clue)
    {
        if (clue.IsRequired)
        {
            _requiring[key] = _requiring.GetValueOrDefault(key) + 1;
        }

        if (clue.Values is null)
        {
            return;
        }

        _fixing[key] = _fixing.GetValueOrDefault(key) + 1;
        _allowing.TryAdd(key, new Dictionary<Node, int>(ValueComparer.Instance));
        foreach (var value in clue.Values.Distinct(ValueComparer.Instance))
        {
            _allowing[key][value] = _allowing[key].GetValueOrDefault(value) + 1;
        }
    }

    private IEnumerable<Filing> OptionsFor(int position, Dictionary<string, KeyClue> keys)
    {
        foreach (var (key, clue) in keys)
        {
            // A key with no values is forbidden, so most objects lack it and it rules nothing out.
            var isTag = clue.Values is { Length: > 0 };
            if (isTag && (_fixing[key] > 1 || RuleCount <= MostRulesForOwnTags))
            {
                yield return new Filing(position, key, clue, IsByTag: true);
            }

            if (clue.IsRequired && _requiring[key] < RuleCount)
            {
                yield return new Filing(position, key, clue, IsByTag: false);
            }
        }
    }

    // First comes the number of rules that an object can bring up along with this one. Of equals, a tag that many
    // rules fix is best, since one search of the object serves them all.
    private (int Crowd, int ExtraSearches) CostOf(Filing filing)
    {
        if (!filing.IsByTag)
        {
            return (_requiring[filing.Key], ExtraSearches: 0);
        }

        var crowd = filing.Clue.Values!.Max(value => _allowing[filing.Key][value]);
        if (!filing.Clue.IsRequired)
        {
            crowd += CostOfOptionalTag;
        }

        return (crowd, ExtraSearches: -_fixing[filing.Key]);
    }
}
