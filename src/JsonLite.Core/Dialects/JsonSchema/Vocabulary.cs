using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>Which JSON Schema a file is written in.</summary>
internal enum Draft
{
    /// <summary>No <c>$schema</c>: 2020-12, which also takes draft 7's list for <c>items</c>.</summary>
    Unstated,
    Seven,
    Current,
}

/// <summary>The keywords of JSON Schema.</summary>
internal static class Vocabulary
{
    public const string Current = "https://json-schema.org/draft/2020-12/schema";

    public static readonly string[] SinceDraftSeven =
    [
        "prefixItems", "dependentRequired", "dependentSchemas", "minContains", "maxContains", "unevaluatedItems", "unevaluatedProperties",
    ];

    /// <summary>Those that can change a verdict.</summary>
    public static readonly string[] Checks =
    [
        "$ref", "type", "enum", "const", "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "minLength", "maxLength", "pattern",
        "items", "additionalItems", "contains", "minItems", "maxItems", "uniqueItems", "properties", "required", "additionalProperties", "patternProperties",
        "propertyNames", "minProperties", "maxProperties", "dependencies", "allOf", "anyOf", "oneOf", "not", "if", "then", "else", .. SinceDraftSeven,
    ];

    public static readonly string[] Definitions = ["$defs", "definitions"];

    public static readonly Dictionary<string, JsonTypes> Types = new()
    {
        ["string"] = JsonTypes.String,
        ["number"] = JsonTypes.Number,
        ["integer"] = JsonTypes.Integer,
        ["boolean"] = JsonTypes.Boolean,
        ["array"] = JsonTypes.Array,
        ["object"] = JsonTypes.Object,
        ["null"] = JsonTypes.Null,
    };

    private static readonly string[] SchemaMaps = [.. Definitions, "properties", "patternProperties", "dependentSchemas", "dependencies"];

    private static readonly string[] SchemasOrLists =
    [
        "items", "prefixItems", "additionalItems", "unevaluatedItems", "contains", "additionalProperties", "unevaluatedProperties", "propertyNames",
        "allOf", "anyOf", "oneOf", "not", "if", "then", "else",
    ];

    /// <summary>The draft that a <c>$schema</c> names, if it is one that we read.</summary>
    public static Draft? DraftOf(string address) => address.TrimEnd('#').Replace("http://", "https://", StringComparison.Ordinal) switch
    {
        "https://json-schema.org/schema" => Draft.Unstated,
        "https://json-schema.org/draft-07/schema" => Draft.Seven,
        Current => Draft.Current,
        _ => null,
    };

    /// <summary>The schemas that a keyword holds. What only looks like one, in <c>enum</c> or <c>default</c>, is data.</summary>
    public static IEnumerable<Node> SchemasIn(Node keyword) =>
        SchemaMaps.Contains(keyword.Name) ? keyword.Children
        : !SchemasOrLists.Contains(keyword.Name) ? []
        : keyword.Type == JsonTypes.Array ? keyword.Children
        : [keyword];
}
