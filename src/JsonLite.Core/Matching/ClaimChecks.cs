using System.Text;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>Matches the rules that only steps have. The value already has the rule's type.</summary>
internal static class ClaimChecks
{
    private const JsonTypes Sortable = JsonTypes.Number | JsonTypes.String;

    public static bool Match(Matcher matcher, ClaimRule rule, Node value, List<Finding>? findings)
    {
        var faults = rule switch
        {
            OtherValueRule other => Unless(!ValueComparer.Instance.Equals(value, other.Value), rule, value),
            OrderRule order => Unless(IsInOrder(order, value), rule, value),
            PartRule part => FaultsOfPart(matcher, part, value),
            SortedRule sorted => FaultsOfSorting(matcher, sorted, value),
            CountRule count => FaultsOfCount(count, value),
            _ => throw new InvalidOperationException($"The matcher does not know {rule.GetType().Name}."),
        };
        findings?.AddRange(faults);
        return faults.Count == 0;
    }

    private static List<Finding> Unless(bool holds, Rule rule, Node value)
    {
        if (holds)
        {
            return [];
        }

        return [Finding.BrokenRule(rule, value)];
    }

    private static bool IsInOrder(OrderRule rule, Node value)
    {
        // By code point, "never" would come after every time.
        var wantsTime = !rule.IsSetByEarlierItem && ValueOrder.IsDateOrTime(rule.Limit);
        if (wantsTime && !ValueOrder.IsDateOrTime(value))
        {
            return false;
        }

        var order = ValueOrder.Compare(value, rule.Limit);
        return rule.Relation switch
        {
            Relation.Greater => order > 0,
            Relation.GreaterOrEqual => order >= 0,
            Relation.Less => order < 0,
            Relation.LessOrEqual => order <= 0,
            _ => throw new InvalidOperationException($"{rule.Relation} is not a relation."),
        };
    }

    private static List<Finding> FaultsOfPart(Matcher matcher, PartRule rule, Node value)
    {
        if (value.Type == JsonTypes.String)
        {
            var hasText = value.Utf8.IndexOf(Encoding.UTF8.GetBytes(rule.Part.Text)) >= 0;
            return Unless(hasText != rule.IsNegated, rule, value);
        }

        if (value.Type == JsonTypes.Object)
        {
            var missing = matcher.Explain(rule.PartAsRule, value);
            return rule.IsNegated ? Unless(missing.Count > 0, rule, value) : missing;
        }

        var matching = value.Children.Where(item => matcher.IsMatch(rule.PartAsRule, item));
        if (rule.IsNegated)
        {
            var absent = new AbsentRule(rule.Source);
            return matching.Select(item => Finding.NotAllowed(absent, item)).ToList();
        }

        return Unless(matching.Any(), rule, value);
    }

    private static List<Finding> FaultsOfSorting(Matcher matcher, SortedRule rule, Node array)
    {
        var hasKey = new PathCheck(rule.Key, new TypeRule(rule.Source, Sortable));
        var faults = array.Children.SelectMany(item => hasKey.Run(item)).ToList();
        if (faults.Count > 0)
        {
            return faults;
        }

        // After the first value that is out of order, it is a matter of opinion which others are.
        var keys = array.Children.SelectMany(item => rule.Key.Select(item).Found).ToList();
        for (var index = 1; index < keys.Count && faults.Count == 0; index++)
        {
            var follows = new OrderRule(rule.Source, rule.Relation, keys[index - 1]) { IsSetByEarlierItem = true };
            matcher.Match(follows, keys[index], faults);
        }

        return faults;
    }

    // The value is the last one that the path names outright, such as the array that its filter looks in.
    private static List<Finding> FaultsOfCount(CountRule rule, Node value)
    {
        var selected = rule.Path.ListNodes(value.Document.Root);
        if (selected.Count > rule.Max)
        {
            return selected.Distinct().Select(extra => Finding.BrokenRule(rule, extra)).ToList();
        }

        return Unless(selected.Count >= rule.Min, rule, value);
    }
}
