using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.Language;

/// <summary>Tells from its keys alone whether some JSON works as a JSON Schema.</summary>
internal static class JsonSchemaSigns
{
    /// <summary>The keywords that an example of a response is unlikely to have with a valid value.</summary>
    private static readonly string[] Telling =
        ["$schema", "$ref", "type", "required", "properties", "enum", "const", "allOf", "anyOf", "oneOf"];

    /// <summary>The keywords that check only as much as the schemas in them do.</summary>
    private static readonly string[] Applicators =
        ["properties", "patternProperties", "additionalProperties", "items", "prefixItems", "allOf"];

    public static bool SeemsMeant(Node schema) =>
        schema.Children.Any(member => member.HasKey && Telling.Contains(member.Name)) && ChecksAnything(schema);

    /// <summary>
    /// Whether a schema's unknown key holds a schema, as when <c>properties</c> is left out, or a response is named in
    /// place of its schema.
    /// </summary>
    public static bool IsMisplacedSchema(Node member)
    {
        if (member.Type != JsonTypes.Object || Vocabulary.IsAnnotation(member.Name))
        {
            return false;
        }

        return member.Name == "content" || SeemsMeant(member);
    }

    /// <summary>Whether it has a keyword that can fail a value or doubt it.</summary>
    public static bool ChecksAnything(Node schema)
    {
        CallStack.EnsureRoom();
        if (schema.Type != JsonTypes.Object)
        {
            return !schema.IsTrue;
        }

        return schema.Children.Any(IsCheck);
    }

    private static bool IsCheck(Node keyword)
    {
        if (Applicators.Contains(keyword.Name))
        {
            return Vocabulary.SchemasIn(keyword).Any(ChecksAnything);
        }

        return keyword.Name == "format" || Vocabulary.Checks.Contains(keyword.Name);
    }
}
