using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Says what a rule of a step asks for, in words that follow "expected".</summary>
internal static class ClaimWording
{
    /// <param name="rule">The rule.</param>
    /// <param name="found">The value that it was held against, if there is one.</param>
    /// <param name="values">Prints the values that the rule holds.</param>
    public static string Describe(ClaimRule rule, Node? found, ValuePrinter values) => rule switch
    {
        OtherValueRule other => DescribeOtherValue(other, values),
        PartRule part => DescribePart(part, found, values),
        OrderRule order => DescribeOrder(order, values),
        SortedRule => "a sorted array",
        CountRule count => $"{DescribeCount(count)} at {values.Key(count.Path.Text)}",
        _ => throw new InvalidOperationException($"There are no words for {rule.GetType().Name}."),
    };

    private static string DescribeOtherValue(OtherValueRule rule, ValuePrinter values)
    {
        if (rule.Value.Type == JsonTypes.Null)
        {
            return "any value but null";
        }

        return $"{TypeWording.Describe(rule.Types & ~JsonTypes.Null)} other than {values.Print(rule.Value)}";
    }

    private static string DescribePart(PartRule rule, Node? found, ValuePrinter values)
    {
        var part = values.Print(rule.Part);
        var types = rule.Types;
        if (found is not null && found.Value.Is(types))
        {
            types = found.Value.Type;
        }

        var verb = rule.IsNegated ? "does not contain" : "contains";
        return $"{TypeWording.Describe(types)} that {verb} {part}";
    }

    private static string DescribeOrder(OrderRule rule, ValuePrinter values)
    {
        var words = $"{NounAndRelation(rule)} {values.Print(rule.Limit)}";
        if (rule.IsSetByEarlierItem)
        {
            return $"{words}, to follow {PathText.Of(rule.Limit)}";
        }

        return words;
    }

    private static string NounAndRelation(OrderRule rule)
    {
        var (ofNumber, ofText) = rule.Relation switch
        {
            Relation.Greater => ("above", "after"),
            Relation.GreaterOrEqual => ("of at least", "not before"),
            Relation.Less => ("below", "before"),
            Relation.LessOrEqual => ("of at most", "not after"),
            _ => throw new InvalidOperationException($"{rule.Relation} is not a relation."),
        };
        if (rule.Limit.Is(JsonTypes.Number))
        {
            return $"a number {ofNumber}";
        }

        if (ValueOrder.IsDateOrTime(rule.Limit))
        {
            return $"a time {ofText}";
        }

        return $"a string {ofText}";
    }

    private static string DescribeCount(CountRule rule)
    {
        if (rule.Min == rule.Max)
        {
            return Prose.Count(rule.Min, "value");
        }

        if (rule.Max == SizeRule.Unbounded)
        {
            return $"at least {Prose.Count(rule.Min, "value")}";
        }

        return $"at most {Prose.Count(rule.Max, "value")}";
    }
}
