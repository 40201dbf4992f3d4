using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Dialects.JsonSchema.Language;

/// <summary>The names that JSON Schema gives to its keywords and types.</summary>
internal static class Vocabulary
{
    /// <summary>The <c>$schema</c> of draft 2020-12.</summary>
    public const string Current = "https://json-schema.org/draft/2020-12/schema";

    // Nearly any short word is one edit away from "if" or "not".
    private const int ShortestNameToCorrect = 4;

    /// <summary>The keywords about arrays. A schema that has none of them need not be read for arrays.</summary>
    public static readonly HashSet<string> ArrayChecks =
    [
        "items", "additionalItems", "contains", "minItems", "maxItems", "uniqueItems",
        "prefixItems", "minContains", "maxContains",
    ];

    /// <summary>The keywords about objects. A schema that has none of them need not be read for objects.</summary>
    public static readonly HashSet<string> ObjectChecks =
    [
        "properties", "required", "additionalProperties", "patternProperties", "propertyNames",
        "minProperties", "maxProperties", "dependencies", "dependentRequired", "dependentSchemas",
    ];

    /// <summary>The keywords that can change a verdict, in some draft.</summary>
    public static readonly HashSet<string> Checks =
    [
        "$ref", "type", "enum", "const",
        "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf",
        "minLength", "maxLength", "pattern",
        .. ArrayChecks,
        .. ObjectChecks,
        "allOf", "anyOf", "oneOf", "not", "if", "then", "else",
        "unevaluatedItems", "unevaluatedProperties", "$recursiveRef", "$dynamicRef",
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

    /// <summary>Swagger 2.0's <c>file</c> is any content at all.</summary>
    public static readonly Dictionary<string, JsonTypes> OpenApiTypes = new(Types) { ["file"] = JsonTypes.All };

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

    // These check nothing, and are no slips either. They come from JSON Schema, OpenAPI and editors.
    private static readonly HashSet<string> Annotations =
    [
        "title", "description", "default", "examples", "format", "$comment", "deprecated", "readOnly", "writeOnly",
        "contentEncoding", "contentMediaType", "contentSchema", "$vocabulary", "$recursiveAnchor",
        "nullable", "example", "discriminator", "externalDocs", "name", "markdownDescription", "comment", "links",
    ];

    public static bool IsAnnotation(string name) =>
        Annotations.Contains(name) || name.StartsWith("x-", StringComparison.Ordinal);

    /// <summary>Gives the keyword that an unknown name is probably a misspelling of, or null.</summary>
    public static string? MeantBy(string name)
    {
        if (IsAnnotation(name))
        {
            return null;
        }

        var joined = string.Concat(name.Where(letter => letter is not ('_' or '-' or ' ')));
        var inAnotherStyle = Checks.FirstOrDefault(check => check.Equals(joined, StringComparison.OrdinalIgnoreCase));
        if (inAnotherStyle is not null || name.Length < ShortestNameToCorrect)
        {
            return inAnotherStyle;
        }

        var nearest = Spelling.Nearest(name, Checks);
        if (nearest is null || IsWithPrefix(name, nearest))
        {
            return null;
        }

        return nearest;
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

    // Tools name their own keywords in this way, as "tsType" is.
    private static bool IsWithPrefix(string name, string keyword)
    {
        var capitalised = char.ToUpperInvariant(keyword[0]) + keyword[1..];
        return char.IsAsciiLetterLower(name[0]) && name.EndsWith(capitalised, StringComparison.Ordinal);
    }
}
