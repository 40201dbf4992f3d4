using System.Buffers.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>
/// Matches the rules that hold no other rule. The methods work as <see cref="Matcher"/>'s do: the value already has the
/// rule's type, and a fault is added to the findings if there is a list.
/// </summary>
internal static class ValueChecks
{
    public static bool MatchRange(RangeRule rule, Node node, List<Finding>? findings)
    {
        if (IsSmallIntegerIn(rule, node))
        {
            return true;
        }

        var broken = BrokenBound(rule, node.Number);
        if (broken is null)
        {
            return true;
        }

        // The two bounds can stand on different lines of the schema.
        findings?.Add(Finding.BrokenRule(rule, node, broken.Source));
        return false;
    }

    public static bool MatchMultipleOf(MultipleOfRule rule, Node node, List<Finding>? findings) =>
        Require(node.Number.IsMultipleOf(rule.Divisor), rule, node, findings);

    public static bool MatchSize(SizeRule rule, Node node, List<Finding>? findings) =>
        Require(HasSize(rule, node), rule, node, findings);

    public static bool MatchEnum(EnumRule rule, Node node, List<Finding>? findings) =>
        Require(IsListed(rule, node), rule, node, findings);

    /// <summary>Matches a string against a pattern, a named format or the format of a date and time.</summary>
    public static bool MatchText(Rule rule, Node node, List<Finding>? findings) =>
        Require(HasForm(rule, node), rule, node, findings);

    public static bool MatchUnique(UniqueRule rule, Node array, List<Finding>? findings)
    {
        if (array.Count <= 1)
        {
            return true;
        }

        var isMatch = true;
        using var distinct = new NodeSet(array, ValueComparer.Instance);
        foreach (var item in array.Children)
        {
            var earlier = distinct.AddOrFind(item);
            if (earlier is not null)
            {
                findings?.Add(Finding.RepeatedItem(rule, item, earlier.Value));
                isMatch = false;
            }
        }

        return isMatch;
    }

    private static bool Require(bool holds, Rule rule, Node node, List<Finding>? findings)
    {
        if (!holds)
        {
            findings?.Add(Finding.BrokenRule(rule, node));
        }

        return holds;
    }

    private static bool IsSmallIntegerIn(RangeRule rule, Node node) =>
        node.Type == JsonTypes.Integer
        && Utf8Parser.TryParse(node.Raw, out long value, out _)
        && rule.SurelyHolds(value);

    private static Bound? BrokenBound(RangeRule rule, Number value)
    {
        if (rule.Min is not null && IsBelow(value, rule.Min))
        {
            return rule.Min;
        }

        if (rule.Max is not null && IsAbove(value, rule.Max))
        {
            return rule.Max;
        }

        return null;
    }

    private static bool IsBelow(Number value, Bound min)
    {
        var order = value.CompareTo(min.Value);
        return order < 0 || (order == 0 && min.IsExclusive);
    }

    private static bool IsAbove(Number value, Bound max)
    {
        var order = value.CompareTo(max.Value);
        return order > 0 || (order == 0 && max.IsExclusive);
    }

    private static bool HasSize(SizeRule rule, Node node)
    {
        if (node.Type != JsonTypes.String)
        {
            return IsWithin(rule, node.Count);
        }

        // A code point takes at least one byte, so a string with few enough bytes needs no counting.
        var text = node.Utf8;
        if (rule.Min == 0 && text.Length <= rule.Max)
        {
            return true;
        }

        return IsWithin(rule, CodePoints.Count(text));
    }

    private static bool IsWithin(SizeRule rule, int size) => size >= rule.Min && size <= rule.Max;

    private static bool IsListed(EnumRule rule, Node node)
    {
        if (rule.Values.Length == 1)
        {
            return ValueComparer.Instance.Equals(rule.Values[0], node);
        }

        return rule.Table.IndexOf(node) != ValueTable.NotListed;
    }

    private static bool HasForm(Rule rule, Node node)
    {
        try
        {
            return rule switch
            {
                PatternRule pattern => pattern.Pattern.IsMatch(node.Utf8),
                FormatRule format => format.Format.Pattern.IsMatch(node.Utf8),
                DateTimeRule dateTime => dateTime.Format.IsMatch(node.Text),
                _ => throw new InvalidOperationException($"{rule.GetType().Name} is not a rule about text."),
            };
        }
        catch (RegexMatchTimeoutException error)
        {
            var seconds = error.MatchTimeout.TotalSeconds;
            throw new JsonLiteException(
                $"The regex at {rule.Source} gave no answer for {PathText.Of(node)} in {seconds:0} seconds. "
                + "It backtracks too much: look for nested repeats such as (a+)+.");
        }
        catch (OutOfMemoryException)
        {
            throw new JsonLiteException(
                $"The regex at {rule.Source} ran out of memory on {PathText.Of(node)}. "
                + "Look for a huge count of repeats.");
        }
    }
}
