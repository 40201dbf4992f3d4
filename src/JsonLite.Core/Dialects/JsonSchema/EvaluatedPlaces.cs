using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>
/// Works out which keys or items an <c>unevaluatedProperties</c> or <c>unevaluatedItems</c> leaves to other keywords.
/// It can be imported when they are the same for every document.
/// </summary>
internal sealed class EvaluatedPlaces(ReferenceIndex index, Keyword unevaluated)
{
    private readonly bool _isItems = unevaluated.Name == "unevaluatedItems";
    private readonly HashSet<(Node Schema, bool IsCertain)> _seen = [];
    private readonly HashSet<string> _certain = [];
    private readonly HashSet<string> _possible = [];
    private bool _coversAll;
    private string? _obstacle;

    /// <summary>The keys, or the positions of the items. Null when other keywords see to all of them.</summary>
    public IReadOnlyCollection<string>? Find(Node schema)
    {
        Visit(schema, isCertain: true);
        var obstacle = _obstacle ?? (_possible.IsSubsetOf(_certain) ? null : "which branch matches");
        return _coversAll ? null : obstacle is null ? _certain : throw JsonSchemaReader.Refusal(unevaluated, $"what it applies to depends on {obstacle}");
    }

    private void Visit(Node schema, bool isCertain)
    {
        CallStack.EnsureRoom();
        if (schema.Type != JsonTypes.Object || !_seen.Add((schema, isCertain)))
        {
            return;
        }

        foreach (var member in schema.Children.Where(member => member != unevaluated.Value))
        {
            Visit(member, schema, isCertain);
        }
    }

    private void Visit(Node keyword, Node schema, bool isCertain)
    {
        var isList = keyword.Type == JsonTypes.Array;
        switch (keyword.Name, _isItems)
        {
            case ("properties", false) or ("prefixItems", true):
            case ("items", true) when isList:
                (isCertain ? _certain : _possible).UnionWith(keyword.Children.Select((child, position) => _isItems ? $"{position}" : child.Name));
                break;
            case ("additionalProperties" or "unevaluatedProperties", false) or ("items" or "unevaluatedItems", true):
            case ("additionalItems", true) when schema.Find("items"u8)?.Type == JsonTypes.Array:
                _coversAll |= isCertain;
                _obstacle ??= "which branch matches";
                break;
            case ("patternProperties", false) or ("contains", true):
                _obstacle ??= $"\"{keyword.Name}\"";
                break;
            case ("$ref", _) when index.Find(new Keyword(keyword.Name, keyword, keyword.KeySource)) is { } target:
                Visit(target, isCertain);
                break;
            case ("$ref", _):
                _obstacle ??= "another file";
                break;
            case ("allOf" or "anyOf" or "oneOf" or "if" or "dependentSchemas" or "dependencies", _):
            case ("then" or "else", _) when schema.Find("if"u8) is not null:
                foreach (var inner in Vocabulary.SchemasIn(keyword))
                {
                    Visit(inner, isCertain && keyword.Name == "allOf");
                }

                break;
        }
    }
}
