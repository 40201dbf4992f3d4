using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Dialects.JsonSchema.OpenApi;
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

    /// <summary>Warns of an alternative that is meant to take only null, and takes every value.</summary>
    public static void WarnOfBareNullable(Subschema schema, Keyword alternatives)
    {
        var name = schema.Flavor?.NullableKeyword;
        if (name is null)
        {
            return;
        }

        foreach (var alternative in alternatives.Value.Children)
        {
            if (alternative.Find(name)?.IsTrue == true && !JsonSchemaSigns.ChecksAnything(alternative))
            {
                schema.Reader.Warn(
                    alternative.Source,
                    $"This alternative takes every value, since \"{name}\" alone rules nothing out.",
                    "If it stands for null, add \"enum\": [null].");
            }
        }
    }

    /// <summary>Gives the rule for a key that <c>writeOnly</c> keeps out of responses, or null for any other.</summary>
    public static Rule? ReadWriteOnly(Subschema schema, Node property)
    {
        // Most properties stand alone, and a large description has tens of thousands of them.
        if (schema.Flavor is null || !MayBeWriteOnly(property))
        {
            return null;
        }

        var inheritance = schema.Reader.Inheritance;
        var place = schema.Place.At(property);
        var flag = FindWriteOnly(inheritance.AncestryOf(place));
        if (flag is not null)
        {
            return new AbsentRule(flag.Value.KeySource);
        }

        return ReadWriteOnlyOrNull([.. Inheritance.AlternativesOf(place)], inheritance);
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

    private static bool MayBeWriteOnly(Node property)
    {
        foreach (var member in property.Children)
        {
            var key = member.Key;
            var isList = key.SequenceEqual("allOf"u8) || key.SequenceEqual("anyOf"u8) || key.SequenceEqual("oneOf"u8);
            if (isList || key.SequenceEqual("$ref"u8) || key.SequenceEqual("writeOnly"u8))
            {
                return true;
            }
        }

        return false;
    }

    // Generators write an optional secret as a choice between it and null, and then null is all that may be sent.
    private static TypeRule? ReadWriteOnlyOrNull(List<Place> alternatives, Inheritance inheritance)
    {
        var values = alternatives.FindAll(alternative => alternative.Node.Find("type"u8)?.Text != "null");
        if (values.Count != 1 || alternatives.Count != 2)
        {
            return null;
        }

        var flag = FindWriteOnly(inheritance.AncestryOf(values[0]));
        if (flag is null)
        {
            return null;
        }

        return new TypeRule(flag.Value.KeySource, JsonTypes.Null);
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
