using System.Text;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http.OpenApi.Descriptions;

namespace JsonLite.Http.OpenApi;

/// <summary>
/// Checks text against a schema. A header or a plain body has no types, so <c>7</c> can be a string, a number or a
/// list of one. It passes if any of those does.
/// </summary>
internal static class TextReadings
{
    public static Verdict CheckBody(DescribedSchema schema, string text) => Check(schema, text, lists: []);

    public static Verdict CheckHeader(DescribedSchema schema, string text, char separator) =>
        Check(schema, text, Lists(text, separator));

    /// <summary>The text as a number, a boolean, an object or a list, if it is the JSON of one.</summary>
    public static Node? AsJson(string text)
    {
        var isJson = JsonBody.TryParse(Encoding.UTF8.GetBytes(text), out var value);
        if (isJson && !value.Is(JsonTypes.String | JsonTypes.Null))
        {
            return value;
        }

        return null;
    }

    private static Verdict Check(DescribedSchema schema, string text, IEnumerable<Node> lists)
    {
        if (schema.IsUntyped)
        {
            return AllMustPass(schema.Compiled, Single(text));
        }

        return AnyMayPass(schema.Compiled, Single(text).Concat(lists));
    }

    // Without a type, maxLength takes any number and minimum takes any string, so one reading would prove nothing.
    private static Verdict AllMustPass(LiteSchema schema, IEnumerable<Node> readings)
    {
        var verdicts = readings.Select(reading => schema.Check(reading)).ToList();
        return verdicts.Find(verdict => verdict.Findings.Count > 0) ?? verdicts[0];
    }

    // A failure is explained by the last reading that has the right type, since that is the one that was meant.
    private static Verdict AnyMayPass(LiteSchema schema, IEnumerable<Node> readings)
    {
        List<Verdict> failures = [];
        foreach (var reading in readings)
        {
            var verdict = schema.Check(reading);
            if (verdict.Findings.Count == 0)
            {
                return verdict;
            }

            failures.Add(verdict);
        }

        return failures.FindLast(failure => !DescribedSchema.RefusesType(failure)) ?? failures[0];
    }

    private static IEnumerable<Node> Single(string text)
    {
        yield return Node.FromText(text);

        var json = AsJson(text);
        if (json is not null)
        {
            yield return json.Value;
        }
    }

    private static IEnumerable<Node> Lists(string text, char separator)
    {
        var items = text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        yield return Node.Parse(CompactJson.Array(items.Select(JsonText.Quote)));
        yield return Node.Parse(CompactJson.Array(items.Select(item => AsJson(item)?.RawText ?? JsonText.Quote(item))));
    }
}
