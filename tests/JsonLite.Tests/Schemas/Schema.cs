using System.Text.Json;

namespace JsonLite.Tests.Schemas;

/// <summary>Short ways to make a schema and to ask for its verdict.</summary>
public static class Schema
{
    public static string Quoted(string text) => JsonSerializer.Serialize(text);

    public static LiteSchema Lite(string text, SchemaOptions options = null) => LiteSchema.Parse(text, Dialect.Lite, options);

    public static LiteSchema Dsl(string text, SchemaOptions options = null) => LiteSchema.Parse(text, Dialect.Dsl, options);

    public static LiteSchema Fields(string text, SchemaOptions options = null) => LiteSchema.Parse(text, Dialect.Fields, options);

    /// <summary>A schema of one DSL rule, given without JSON's quotes and escapes.</summary>
    public static LiteSchema Rule(string rule, SchemaOptions options = null) => Dsl(Quoted(rule), options);

    /// <summary>The verdict, on which the quick check and the full one must agree.</summary>
    public static bool Takes(this LiteSchema schema, string json)
    {
        var result = schema.Check(json);
        Assert.Equal(result.IsMatch, schema.IsMatch(json));
        Assert.All(result.Mismatches, mismatch => Assert.NotEmpty(mismatch.Message));
        return result.IsMatch;
    }

    public static bool TakesText(this LiteSchema schema, string text) => schema.Takes(Quoted(text));

    public static string[] Faults(this LiteSchema schema, string json) =>
        [.. schema.Check(json).Mismatches.Select(fault => $"{fault.Path}: {fault.Message}")];

    public static string Refusal(Func<LiteSchema> load) => Assert.Throws<SchemaException>(load).Message;
}
