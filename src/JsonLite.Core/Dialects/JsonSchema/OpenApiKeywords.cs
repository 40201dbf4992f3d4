using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>
/// Reads <c>nullable</c> and <c>writeOnly</c>, which check something only in an OpenAPI description. They count beside
/// a <c>$ref</c> too, since they can mean nothing else there. The schemas are read as those of responses.
/// </summary>
internal static class OpenApiKeywords
{
    /// <summary>Lets null through as well, whatever else the schema says, if it is nullable.</summary>
    public static Rule WithNullIfNullable(Subschema schema, Rule rule)
    {
        var name = schema.Flavor?.NullableKeyword;
        if (name is null || schema.Node.Find(name)?.IsTrue != true)
        {
            return rule;
        }

        return AnyOfRule.Of(rule.Source, [rule, new TypeRule(rule.Source, JsonTypes.Null)]);
    }

    /// <summary>Finds the <c>writeOnly</c> that keeps one of the schema's properties out of responses.</summary>
    public static Node? FindWriteOnly(Subschema schema, Node property)
    {
        if (schema.Flavor is null)
        {
            return null;
        }

        // Most properties have no ancestors, and a large description has tens of thousands of them.
        var standsAlone = property.Find("$ref"u8) is null && property.Find("allOf"u8) is null;
        if (standsAlone && property.Find("writeOnly"u8) is null)
        {
            return null;
        }

        return FindWriteOnly(schema.Reader.Inheritance.AncestryOf(schema.Place.At(property)));
    }

    /// <summary>
    /// Whether a required key is <c>writeOnly</c>, so that a response must do without it. Its property may stand in a
    /// base type, or in a schema that this one is a part of.
    /// </summary>
    public static bool IsOnlyForRequests(Subschema schema, string key)
    {
        if (schema.Flavor is null)
        {
            return false;
        }

        var inheritance = schema.Reader.Inheritance;
        var schemasOfKey = SelfAndWholes(schema.Place).SelectMany(whole => inheritance.SchemasOfKey(whole, key));
        return FindWriteOnly(schemasOfKey) is not null;
    }

    private static Node? FindWriteOnly(IEnumerable<Place> schemas) =>
        schemas.Select(schema => schema.Node.Find("writeOnly"u8)).FirstOrDefault(flag => flag?.IsTrue == true);

    private static IEnumerable<Place> SelfAndWholes(Place schema)
    {
        yield return schema;
        var list = schema.Node.Parent;
        while (list is { Type: JsonTypes.Array, HasKey: true, Name: "allOf" or "anyOf" or "oneOf" })
        {
            var whole = list.Value.Parent!.Value;
            yield return schema.At(whole);
            list = whole.Parent;
        }
    }
}
