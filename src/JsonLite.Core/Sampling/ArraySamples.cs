using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>Makes an array. It settles the length, then which item meets which rule, and then the items.</summary>
internal sealed class ArraySamples(Search search, Goal goal)
{
    private const int MostItems = 50_000;
    private const int MostExtraItems = 3;
    private const int FewestItemsWithRepeat = 2;

    // In a longer array that allows no repeats, the items are counted off from a random start.
    private const int MostItemsLeftToChance = 8;
    private const int HighestFirstSerial = 99;

    private readonly ArrayRule[] _rules = [.. goal.All<ArrayRule>()];
    private readonly Node[] _given = search.Slot.Template?.Children.ToArray() ?? [];

    private Dice Dice => search.Dice;

    /// <summary>Gives the array's JSON. If none can be made, it tells the judge why and gives null.</summary>
    public string? Make()
    {
        if (goal.MinSize > MostItems)
        {
            search.Judge.Note(new Failure.TooLarge(search.Slot, goal.LargestMinimum!, MostItems, "items"));
            return null;
        }

        var overfull = goal.All<ContainsRule>().FirstOrDefault(rule => rule.Min > MostItems);
        if (overfull is not null)
        {
            search.Judge.Note(new Failure.TooLarge(search.Slot, overfull, MostItems, "items"));
            return null;
        }

        // If the bounds conflict, the minimum wins. A forbidden item or a rejection then shows the rule to blame.
        var minCount = MinCount();
        var count = Math.Min(WantedCount(minCount), MaxCount());
        count = Math.Max(count, minCount);

        var placement = new ItemPlacement(search, goal, _given, count);
        var repeatPosition = ChooseRepeatPosition(count);
        var firstSerial = ChooseFirstSerial(count);
        var taken = goal.Has<UniqueRule>() ? new HashSet<Node>(ValueComparer.Instance) : null;
        List<string> items = [];
        for (var position = 0; position < count; position++)
        {
            if (position == repeatPosition && position >= _given.Length)
            {
                items.Add(Dice.Pick(items));
                continue;
            }

            var slot = ItemSlot(position, placement) with { Taken = taken, Serial = firstSerial + position };
            if (search.Sampler.TryFill(slot, out var item, out var failure))
            {
                items.Add(item.RawText);
                taken?.Add(item);
                continue;
            }

            var mayEndHere = position >= minCount && !placement.HasRulesFrom(position);
            if (mayEndHere)
            {
                break;
            }

            search.Judge.Note(failure);
            return null;
        }

        return CompactJson.Array(items);
    }

    private int MinCount()
    {
        List<int> minimums = [goal.MinSize, _given.Length];
        minimums.AddRange(_rules.Select(rule => rule.MinCount));
        minimums.AddRange(ExactCounts());
        minimums.AddRange(goal.All<ContainsRule>().Select(rule => rule.Min));
        if (goal.Has<RepeatedItemRule>())
        {
            minimums.Add(FewestItemsWithRepeat);
        }

        return minimums.Max();
    }

    private int MaxCount()
    {
        var closedRules = _rules.Where(rule => rule.Rest is AbsentRule);
        List<int> maximums = [goal.MaxSize];
        maximums.AddRange(closedRules.Select(rule => rule.Head.Length));
        maximums.AddRange(ExactCounts());
        return maximums.Min();
    }

    private IEnumerable<int> ExactCounts() => goal.All<UnorderedRule>().Select(rule => rule.Items.Length);

    // Gives the length that the array would have if it had no bounds.
    private int WantedCount(int minCount)
    {
        var containedItems = goal.All<ContainsRule>().Sum(rule => rule.Min);
        if (search.RollWild())
        {
            return minCount + Dice.Between(0, MostExtraItems + containedItems);
        }

        // The items that the array must contain may not fit where the head or the template has its own.
        var headLength = _rules.Select(rule => rule.Head.Length).DefaultIfEmpty().Max();
        if (containedItems > 0 && search.IsRetrying)
        {
            return Math.Max(headLength, _given.Length) + Dice.Between(0, containedItems);
        }

        var wantsOnlyRequiredItems = search.Slot.IsLean || search.Slot.Template is not null;
        if (wantsOnlyRequiredItems)
        {
            return containedItems;
        }

        var isTuple = headLength > 0 && Array.TrueForAll(_rules, rule => rule.Rest is null);
        if (isTuple)
        {
            return Math.Max(containedItems, headLength);
        }

        return Math.Max(containedItems, headLength + Dice.Between(1, MostExtraItems));
    }

    // If the goal wants some item twice, this picks the position of the copy, after the template's items if it can.
    private int? ChooseRepeatPosition(int count)
    {
        if (!goal.Has<RepeatedItemRule>())
        {
            return null;
        }

        var last = count - 1;
        var first = Math.Clamp(_given.Length, 1, last);
        return Dice.Between(first, last);
    }

    private int? ChooseFirstSerial(int count)
    {
        if (!goal.Has<UniqueRule>() || count <= MostItemsLeftToChance)
        {
            return null;
        }

        return Dice.Between(0, HighestFirstSerial);
    }

    private Slot ItemSlot(int position, ItemPlacement placement)
    {
        var ownRules = _rules.Select(rule => RuleForItem(rule, position)).OfType<Rule>();
        Rule[] rules = [.. ownRules, .. placement.RulesAt(position)];
        return search.Slot.Child(new PathStep(Name: null, position), rules, GivenItem(position));
    }

    private Node? GivenItem(int position)
    {
        if (position < _given.Length)
        {
            return _given[position];
        }

        return null;
    }

    private static Rule? RuleForItem(ArrayRule rule, int position)
    {
        if (position < rule.Head.Length)
        {
            return rule.Head[position];
        }

        return rule.Rest;
    }
}
