using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Reads the keywords about numbers and strings.</summary>
internal static class ScalarKeywords
{
    /// <param name="schema">The object that holds the keywords.</param>
    /// <param name="integer">Its <c>type</c>, if the only numbers which that takes are integers.</param>
    public static List<Rule> ReadNumber(Subschema schema, Keyword? integer)
    {
        // From draft 6 on "integer" takes 1.0, so it becomes any number that is a multiple of 1.
        List<Rule> rules = [];
        if (integer is not null && schema.Draft.IntegerTakesZeroFraction)
        {
            rules.Add(MultipleOfRule.WholeNumber(integer.Source));
        }

        var (min, max) = Keyword.Bounds(name => FindBound(schema, name));
        var firstBound = min ?? max;
        if (firstBound is not null)
        {
            rules.Add(new RangeRule(firstBound.Source, JsonTypes.Number, min, max) { IsWhole = integer is not null });
        }

        var multipleOf = schema.Find("multipleOf");
        if (multipleOf is not null)
        {
            rules.Add(CheckedRules.MultipleOf(multipleOf));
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

    /// <summary>Gives null if the schema states no format that we know.</summary>
    public static FormatNote? ReadFormat(Subschema schema)
    {
        var member = schema.Node.Find("format"u8);
        if (member?.Type != JsonTypes.String || schema.IsOnlyReference)
        {
            return null;
        }

        var format = StatedFormat.Find(member.Value.Text);
        if (format is null)
        {
            return null;
        }

        return new FormatNote(member.Value.KeySource, [format]);
    }

    // Draft 4 writes an exclusive bound as a flag beside the plain one. This gives it in the later form.
    private static Keyword? FindBound(Subschema schema, string name)
    {
        var keyword = schema.Find(name);
        var isFlag = keyword?.Value.Type == JsonTypes.Boolean && schema.Draft.HasBooleanBounds;
        if (!isFlag || name is "minimum" or "maximum")
        {
            return keyword;
        }

        if (!keyword!.Value.IsTrue)
        {
            return null;
        }

        var plainName = name == "exclusiveMinimum" ? "minimum" : "maximum";
        return schema.Find(plainName) ?? throw keyword.Wrong($"a number, unless \"{plainName}\" stands beside it");
    }

    private static PatternRule? ReadPattern(Subschema schema)
    {
        var keyword = schema.Find("pattern");
        if (keyword is null)
        {
            return null;
        }

        return CheckedRules.JsonSchemaPattern(keyword.Source, keyword.AsText());
    }
}
