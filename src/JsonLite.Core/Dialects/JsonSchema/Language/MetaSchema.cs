using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.Language;

/// <summary>Reads a team's own meta-schema, which builds on a draft and may leave out vocabularies.</summary>
internal static class MetaSchema
{
    private static readonly string[] Unevaluated = ["unevaluatedItems", "unevaluatedProperties"];

    private static readonly string[] Applicators =
    [
        "prefixItems", "items", "additionalItems", "contains",
        "properties", "patternProperties", "additionalProperties", "propertyNames", "dependentSchemas",
        "allOf", "anyOf", "oneOf", "not", "if", "then", "else",
    ];

    private static readonly string[] References = ["$ref", "$recursiveRef", "$dynamicRef"];

    /// <summary>Gives the draft that a meta-schema makes, or null if it builds on none that we read.</summary>
    /// <exception cref="SchemaException">It requires a vocabulary that we do not know.</exception>
    public static Draft? DraftOf(Node root)
    {
        var basis = Draft.Named(root.Find("$schema"u8)?.Text ?? "");
        var listed = root.Find("$vocabulary"u8);
        if (basis is null || listed?.Type != JsonTypes.Object)
        {
            return basis;
        }

        var kept = listed.Value.Children.SelectMany(vocabulary => KeywordsOf(vocabulary, basis));
        return basis.Without(Vocabulary.Checks.Except(References).Except(kept));
    }

    private static IEnumerable<string> KeywordsOf(Node vocabulary, Draft basis)
    {
        var address = vocabulary.Name;
        if (Draft.Named(address) is null)
        {
            return KeywordsOfForeign(vocabulary);
        }

        return address.Split('/')[^1] switch
        {
            "applicator" when basis == Draft.Of2019 => [.. Applicators, .. Unevaluated],
            "applicator" => Applicators,
            "unevaluated" => Unevaluated,
            "validation" => Vocabulary.Checks.Except(Applicators).Except(Unevaluated),

            // The others hold only references and annotations.
            _ => [],
        };
    }

    private static string[] KeywordsOfForeign(Node vocabulary)
    {
        var isRequired = vocabulary.IsTrue;
        if (isRequired)
        {
            throw new SchemaException(
                vocabulary.KeySource,
                $"The meta-schema requires the vocabulary {JsonText.Quote(vocabulary.Name)}, which is not known.");
        }

        return [];
    }
}
