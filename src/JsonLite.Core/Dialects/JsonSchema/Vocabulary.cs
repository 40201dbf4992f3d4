using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>The names that JSON Schema gives to its drafts, keywords and types.</summary>
internal static class Vocabulary
{
    /// <summary>The <c>$schema</c> of draft 2020-12.</summary>
    public const string Current = "https://json-schema.org/draft/2020-12/schema";

    /// <summary>The keywords that were added after draft 7.</summary>
    public static readonly string[] SinceDraftSeven =
    [
        "prefixItems", "dependentRequired", "dependentSchemas", "minContains", "maxContains",
        "unevaluatedItems", "unevaluatedProperties",
    ];

    /// <summary>The keywords that can change a verdict.</summary>
    public static readonly string[] Checks =
    [
        "$ref", "type", "enum", "const",
        "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf",
        "minLength", "maxLength", "pattern",
        "items", "additionalItems", "contains", "minItems", "maxItems", "uniqueItems",
        "properties", "required", "additionalProperties", "patternProperties", "propertyNames",
        "minProperties", "maxProperties", "dependencies",
        "allOf", "anyOf", "oneOf", "not", "if", "then", "else",
        .. SinceDraftSeven,
    ];

    /// <summary>The keywords that hold schemas for references to name.</summary>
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

    private static readonly string[] HoldSchemasByName =
    [
        .. Definitions, "properties", "patternProperties", "dependentSchemas", "dependencies",
    ];

    private static readonly string[] HoldSchemaOrList =
    [
        "items", "prefixItems", "additionalItems", "unevaluatedItems", "contains",
        "additionalProperties", "unevaluatedProperties", "propertyNames",
        "allOf", "anyOf", "oneOf", "not", "if", "then", "else",
    ];

    /// <summary>Gives the draft that a <c>$schema</c> names, or null if it is not one that we read.</summary>
    public static Draft? DraftOf(string address)
    {
        var normalized = address.TrimEnd('#').Replace("http://", "https://", StringComparison.Ordinal);
        return normalized switch
        {
            "https://json-schema.org/schema" => Draft.Unstated,
            "https://json-schema.org/draft-07/schema" => Draft.Seven,
            Current => Draft.Current,
            _ => null,
        };
    }

    /// <summary>
    /// Gives the schemas that a keyword holds. An object in <c>enum</c> or <c>default</c> may look like a schema, but
    /// it is data.
    /// </summary>
    public static IEnumerable<Node> SchemasIn(Node keyword)
    {
        var name = keyword.Name;
        if (HoldSchemasByName.Contains(name))
        {
            return keyword.Children;
        }

        if (!HoldSchemaOrList.Contains(name))
        {
            return [];
        }

        if (keyword.Type == JsonTypes.Array)
        {
            return keyword.Children;
        }

        return [keyword];
    }
}
