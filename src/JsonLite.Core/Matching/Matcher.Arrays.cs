using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Matching;

// This part matches the items of an array.
internal sealed partial class Matcher
{
    private bool MatchArray(ArrayRule rule, Node array, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        var isMatch = true;
        var position = 0;
        foreach (var item in array.Children)
        {
            var itemRule = rule.RuleAt(position);
            if (itemRule is not null)
            {
                isMatch &= Match(itemRule, item, findings);
            }

            if (!isMatch && findings is null)
            {
                return false;
            }

            position++;
        }

        var endsWithinHead = position < rule.Head.Length;
        if (endsWithinHead)
        {
            isMatch &= MatchRequiredItems(rule, array, findings);
        }

        return isMatch;
    }

    private static bool MatchRequiredItems(ArrayRule rule, Node array, List<Finding>? findings)
    {
        var required = rule.MinCount;
        for (var position = array.Count; position < required; position++)
        {
            findings?.Add(Finding.MissingItem(rule.Head[position], array, position));
        }

        return array.Count >= required;
    }

    private bool MatchContains(ContainsRule rule, Node array, List<Finding>? findings)
    {
        var count = 0;
        foreach (var item in array.Children)
        {
            if (IsMatch(rule.Item, item))
            {
                count++;
            }

            if (count >= rule.Min && rule.Max == SizeRule.Unbounded)
            {
                return true;
            }
        }

        if (count >= rule.Min && count <= rule.Max)
        {
            return true;
        }

        findings?.Add(Finding.WrongCount(rule, array, PositionsThatMatch(rule, array)));
        return false;
    }

    // Where one match would have been enough, the failure itself says that there is none.
    private int[] PositionsThatMatch(ContainsRule rule, Node array)
    {
        if (!rule.Counts)
        {
            return [];
        }

        return [.. array.Children.Where(item => IsMatch(rule.Item, item)).Select(item => item.Position)];
    }
}
