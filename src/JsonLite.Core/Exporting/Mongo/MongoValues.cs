using System.Globalization;
using JsonLite.Documents;
using JsonLite.Exporting.Regexes;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Exporting.Mongo;

/// <summary>The numbers, literals and patterns of a MongoDB filter, and the refusal of those that it cannot hold.</summary>
internal static class MongoValues
{
    public static SchemaException Refusal(Rule rule, string reason) => Refusal(rule.Source, RuleNames.Of(rule), reason);

    public static SchemaException Refusal(SourcePosition source, string subject, string reason) =>
        new(source, $"{subject} cannot be part of a MongoDB filter: {reason}.");

    public static string Scalar(Node value, Rule rule) => value.Is(JsonTypes.Number) ? Exact(value.Number, rule.Source) : value.RawText;

    /// <summary>A number that survives being read as a 64-bit integer or a double.</summary>
    public static string Exact(Number value, SourcePosition source)
    {
        var text = value.ToString();
        if (long.TryParse(text, CultureInfo.InvariantCulture, out _))
        {
            return text;
        }

        var rounded = double.Parse(text, CultureInfo.InvariantCulture).ToString("R", CultureInfo.InvariantCulture);
        return Number.TryParse(rounded) == value ? rounded : throw Refusal(source, $"The number {Prose.Shorten(text, 40)}", "it would be rounded to a double");
    }

    /// <summary>The comparisons that a range asks for.</summary>
    public static IEnumerable<(string Operator, string Value)> Bounds(RangeRule range) =>
        new[] { (Bound: range.Min, Name: "$gt"), (Bound: range.Max, Name: "$lt") }
            .Where(end => end.Bound is not null)
            .Select(end => (end.Name + (end.Bound!.IsExclusive ? "" : "e"), Exact(end.Bound.Value, end.Bound.Source)));

    /// <summary>A pattern and its options as JSON. MongoDB always reads code points; "u" makes JavaScript engines do the same.</summary>
    public static (string Pattern, string Options) Regex(Rule rule)
    {
        try
        {
            return (JsonText.Quote(PortableRegex.Of(rule, isForJsonSchema: false)), "\"u\"");
        }
        catch (NotSupportedException reason)
        {
            throw Refusal(rule, JsonText.Printable(reason.Message));
        }
    }

    /// <summary>Equality with an array or object as rules, because MongoDB's own depends on the order of keys.</summary>
    public static Rule AsRule(Node value, SourcePosition source)
    {
        CallStack.EnsureRoom();
        return value.Type switch
        {
            JsonTypes.Array => new ArrayRule(source, [.. value.Children.Select(item => AsRule(item, source))], new AbsentRule(source)),
            JsonTypes.Object => new ObjectRule(
                source, [.. value.Children.Select(member => new Property(member.Name, AsRule(member, source), Presence.Required, source))], new AbsentRule(source)),
            _ => new EnumRule(source, [value]),
        };
    }
}
