using JsonLite.Documents;
using JsonLite.Matching;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// Decides which items of an array meet the rules that name no position: those that some item must match, and those
/// that pair with the items in any order.
/// </summary>
internal sealed class ItemPlacement
{
    private const int PercentAtAnyPosition = 30;

    private readonly Search _search;
    private readonly Node[] _given;
    private readonly Dictionary<int, List<Rule>> _rulesByPosition = [];

    /// <param name="search">The search for the array.</param>
    /// <param name="goal">The rules to place are taken from it.</param>
    /// <param name="given">The template's items, with which the array starts.</param>
    /// <param name="count">The length of the array.</param>
    public ItemPlacement(Search search, Goal goal, Node[] given, int count)
    {
        _search = search;
        _given = given;

        PlaceContained(goal, count);
        foreach (var unordered in goal.All<UnorderedRule>())
        {
            PlaceUnordered(unordered);
        }
    }

    private Dice Dice => _search.Dice;

    public IEnumerable<Rule> RulesAt(int position) => _rulesByPosition.GetValueOrDefault(position) ?? [];

    /// <summary>Says whether a rule was placed at this position or a later one.</summary>
    public bool HasRulesFrom(int position) => _rulesByPosition.Keys.Any(placed => placed >= position);

    private void PlaceContained(Goal goal, int count)
    {
        var positions = PositionsToFill(goal, count);
        var placed = 0;
        foreach (var contains in goal.All<ContainsRule>())
        {
            var matching = Enumerable.Range(0, _given.Length)
                .Where(position => _search.Judge.Meets(contains.Item, _given[position]))
                .ToHashSet();
            while (matching.Count < contains.Min)
            {
                var position = NextPosition(positions, placed);
                placed++;
                if (matching.Add(position))
                {
                    Place(contains.Item, position);
                }
            }

            KeepFromMatching(contains, positions.Except(matching));
        }
    }

    // Each rule gets items of its own while there are enough. A retry also lets rules share one by chance.
    private int NextPosition(int[] positions, int placed)
    {
        if (_search.IsRetrying && Dice.Chance(PercentAtAnyPosition))
        {
            return Dice.Pick(positions);
        }

        return positions[placed % positions.Length];
    }

    // As many of the other items as the maximum has room for are left to chance.
    private void KeepFromMatching(ContainsRule contains, IEnumerable<int> otherPositions)
    {
        var mismatch = new NotRule(contains.Source, contains.Item);
        foreach (var position in otherPositions.Skip(contains.Max - contains.Min))
        {
            Place(mismatch, position);
        }
    }

    private int[] PositionsToFill(Goal goal, int count)
    {
        // A retry often starts from the end, since the last positions are the least likely to have other rules.
        var startsFromEnd = _search.IsRetrying && Dice.FlipCoin();
        if (!goal.Has<ContainsRule>())
        {
            return [];
        }

        var positions = Enumerable.Range(0, count);
        if (startsFromEnd)
        {
            return [.. positions.Reverse()];
        }

        return Dice.Shuffled(positions);
    }

    // In the pairing, a row is a rule and a column is a position.
    private void PlaceUnordered(UnorderedRule unordered)
    {
        var rules = Dice.Shuffled(unordered.Items);
        var pairing = new Pairing(rules.Length, Math.Max(rules.Length, _given.Length));

        // The template's items take rules that they match, and the other rules take the positions that are left.
        pairing.Complete((row, column) => _search.Judge.Meets(rules[row], _given[column]), _ => (0, _given.Length));
        foreach (var (row, column) in pairing.FreeRows.Zip(pairing.FreeColumns))
        {
            pairing.Pair(row, column);
        }

        for (var row = 0; row < rules.Length; row++)
        {
            Place(rules[row], pairing.ColumnOf[row]);
        }
    }

    private void Place(Rule rule, int position)
    {
        _rulesByPosition.TryAdd(position, []);
        _rulesByPosition[position].Add(rule);
    }
}
