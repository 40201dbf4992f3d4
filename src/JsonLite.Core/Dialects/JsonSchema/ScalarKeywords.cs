using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads the keywords about numbers and strings.</summary>
internal static class ScalarKeywords
{
    /// <param name="schema">The object that holds the keywords.</param>
    /// <param name="wholeNumber">The rule for its type <c>integer</c>, if it has that type.</param>
    public static List<Rule> ReadNumber(Subschema schema, MultipleOfRule? wholeNumber)
    {
        List<Rule> rules = [];
        if (wholeNumber is not null)
        {
            rules.Add(wholeNumber);
        }

        var (min, max) = Keyword.Bounds(schema.Find);
        var firstBound = min ?? max;
        if (firstBound is not null)
        {
            var isWhole = wholeNumber is not null;
            rules.Add(new RangeRule(firstBound.Source, JsonTypes.Number, min, max) { IsWhole = isWhole });
        }

        var multipleOf = schema.Find("multipleOf");
        if (multipleOf is not null)
        {
            rules.Add(ReadMultipleOf(multipleOf));
        }

        return rules;
    }

    public static List<Rule> ReadString(Subschema schema)
    {
        var pattern = ReadPattern(schema);
        var rules = schema.ReadSizes(JsonTypes.String, "minLength", "maxLength");
        if (pattern is not null)
        {
            rules.Add(pattern);
        }

        return rules;
    }

    private static MultipleOfRule ReadMultipleOf(Keyword keyword)
    {
        var divisor = keyword.AsBound().Value;
        if (divisor.Sign <= 0)
        {
            throw keyword.Wrong("a number above 0");
        }

        return new MultipleOfRule(keyword.Source, divisor);
    }

    private static PatternRule? ReadPattern(Subschema schema)
    {
        var keyword = schema.Find("pattern");
        if (keyword is null)
        {
            return null;
        }

        return CheckedRules.Pattern(keyword.Source, keyword.AsText(), RegexFlavor.EcmaScript);
    }
}
