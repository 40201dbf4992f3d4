using JsonLite.Tests.Schemas;

namespace JsonLite.Tests.JsonSchemas;

/// <summary>Short ways to read JSON Schema.</summary>
public static class Imported
{
    public const string Four = "http://json-schema.org/draft-04/schema#";
    public const string Six = "http://json-schema.org/draft-06/schema#";
    public const string Seven = "http://json-schema.org/draft-07/schema#";
    public const string Of2019 = "https://json-schema.org/draft/2019-09/schema";
    public const string Of2020 = "https://json-schema.org/draft/2020-12/schema";

    public static LiteSchema Import(string text, SchemaOptions options = null) =>
        LiteSchema.Parse(text, Dialect.JsonSchema, options);

    /// <summary>Reads an object with a <c>$schema</c> put before its keywords.</summary>
    public static LiteSchema Import(string draft, string text) =>
        Import($$"""{"$schema": "{{draft}}", {{text.TrimStart()[1..]}}""");

    public static void AssertTellsApart(this LiteSchema schema, string valid, string invalid)
    {
        Assert.True(schema.Takes(valid), $"{valid} should match");
        Assert.False(schema.Takes(invalid), $"{invalid} should not match");
    }
}
