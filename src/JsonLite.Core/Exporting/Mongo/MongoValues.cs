using System.Globalization;
using JsonLite.Documents;
using JsonLite.Exporting.Regexes;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Exporting.Mongo;

/// <summary>Writes the numbers, literals and patterns of a filter as JSON, and refuses those it cannot hold.</summary>
internal static class MongoValues
{
    private const int LongestNumberShown = 40;

    /// <summary>A value of the rule that is no array or object.</summary>
    public static string Scalar(Node value, Rule rule)
    {
        if (value.Is(JsonTypes.Number))
        {
            return ExactNumber(value.Number, rule.Source);
        }

        return value.RawText;
    }

    /// <summary>A number that survives being read as a 64-bit integer or a double.</summary>
    public static string ExactNumber(Number value, SourcePosition source)
    {
        var text = value.ToString();
        if (long.TryParse(text, CultureInfo.InvariantCulture, out _))
        {
            return text;
        }

        var asDouble = double.Parse(text, CultureInfo.InvariantCulture).ToString("R", CultureInfo.InvariantCulture);
        if (Number.TryParse(asDouble) == value)
        {
            return asDouble;
        }

        var shown = Prose.Shorten(text, LongestNumberShown);
        throw MongoRefusal.Of(source, $"The number {shown}", "it would be rounded to a double");
    }

    /// <summary>The comparisons that a range asks for, each an operator with its number.</summary>
    public static Members Comparisons(RangeRule range)
    {
        var comparisons = new Members();
        AddComparison(comparisons, range.Min, inclusive: "$gte", exclusive: "$gt");
        AddComparison(comparisons, range.Max, inclusive: "$lte", exclusive: "$lt");
        return comparisons;
    }

    /// <summary>The pattern of a regex, a format or a <c>datetime:</c> rule.</summary>
    public static string Pattern(Rule rule)
    {
        try
        {
            return JsonText.Quote(PortableRegex.ForAnyEngine(rule));
        }
        catch (NotSupportedException error)
        {
            throw MongoRefusal.Of(rule, JsonText.Printable(error.Message));
        }
    }

    /// <summary>
    /// A rule that takes exactly this value. MongoDB's own equality will not do for an array or an object, because it
    /// depends on the order of keys.
    /// </summary>
    public static Rule RuleForEqual(Node value, SourcePosition source)
    {
        CallStack.EnsureRoom();
        if (value.Type == JsonTypes.Array)
        {
            var items = value.Children.Select(item => RuleForEqual(item, source)).ToArray();
            return new ArrayRule(source, items, new AbsentRule(source));
        }

        if (value.Type == JsonTypes.Object)
        {
            var properties = value.Children.Select(member => PropertyForEqual(member, source)).ToArray();
            return new ObjectRule(source, properties, new AbsentRule(source));
        }

        return new EnumRule(source, [value]);
    }

    private static Property PropertyForEqual(Node member, SourcePosition source) =>
        new(member.Name, RuleForEqual(member, source), Presence.Required, source);

    private static void AddComparison(Members comparisons, Bound? bound, string inclusive, string exclusive)
    {
        if (bound is null)
        {
            return;
        }

        var comparison = bound.IsExclusive ? exclusive : inclusive;
        comparisons.Add(comparison, ExactNumber(bound.Value, bound.Source));
    }
}
