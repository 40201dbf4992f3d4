using System.Globalization;
using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema;

/// <summary>
/// Works out which keys or items the other keywords of a schema evaluate, so that <c>unevaluatedProperties</c> or
/// <c>unevaluatedItems</c> can become a rule for the rest. That works only if they are the same for every document.
/// </summary>
/// <remarks>A place is the name of a key, or the position of an item in decimal digits.</remarks>
internal sealed class EvaluatedPlaces(ReferenceIndex index, Keyword unevaluated)
{
    private const string WhichBranchMatches = "which branch matches";

    private readonly HashSet<(Node Schema, Applies Applies)> _visited = [];
    private readonly HashSet<string> _alwaysEvaluated = [];
    private readonly HashSet<string> _sometimesEvaluated = [];
    private bool _areAllEvaluated;

    // This is the first thing found that makes the places differ between documents, in words for the message.
    private string? _dependsOn;

    /// <summary>Whether a subschema applies to every document, or only to those that take its branch.</summary>
    private enum Applies
    {
        Always,
        Sometimes,
    }

    /// <summary>Gives the evaluated places, or null if other keywords evaluate every place.</summary>
    /// <param name="schema">The schema that holds the keyword.</param>
    /// <exception cref="SchemaException">The places differ between documents.</exception>
    public IReadOnlyCollection<string>? Find(Node schema)
    {
        VisitSchema(schema, Applies.Always);
        if (_areAllEvaluated)
        {
            return null;
        }

        if (!_sometimesEvaluated.IsSubsetOf(_alwaysEvaluated))
        {
            _dependsOn ??= WhichBranchMatches;
        }

        if (_dependsOn is not null)
        {
            throw JsonSchemaReader.Refusal(unevaluated, $"what it applies to depends on {_dependsOn}");
        }

        return _alwaysEvaluated;
    }

    private void VisitSchema(Node schema, Applies applies)
    {
        CallStack.EnsureRoom();
        if (schema.Type != JsonTypes.Object || !_visited.Add((schema, applies)))
        {
            return;
        }

        foreach (var keyword in schema.Children)
        {
            if (keyword == unevaluated.Value)
            {
                continue;
            }

            if (unevaluated.Name == "unevaluatedItems")
            {
                NoteItems(keyword, schema, applies);
            }
            else
            {
                NoteKeys(keyword, applies);
            }

            VisitSchemasForSameValue(keyword, schema, applies);
        }
    }

    private void NoteKeys(Node keyword, Applies applies)
    {
        switch (keyword.Name)
        {
            case "properties":
                NotePlaces(keyword.Children.Select(member => member.Name), applies);
                break;
            case "additionalProperties" or "unevaluatedProperties":
                NoteAllPlaces(applies);
                break;
            case "patternProperties":
                _dependsOn ??= "\"patternProperties\"";
                break;
        }
    }

    private void NoteItems(Node keyword, Node schema, Applies applies)
    {
        switch (keyword.Name)
        {
            case "prefixItems":
            case "items" when keyword.Type == JsonTypes.Array:
                NotePlaces(Positions(keyword.Count), applies);
                break;
            case "items" or "unevaluatedItems":
                NoteAllPlaces(applies);
                break;
            case "additionalItems":
                var followsList = schema.Find("items"u8)?.Type == JsonTypes.Array;
                if (followsList)
                {
                    NoteAllPlaces(applies);
                }

                break;
            case "contains":
                _dependsOn ??= "\"contains\"";
                break;
        }
    }

    private static IEnumerable<string> Positions(int count) =>
        Enumerable.Range(0, count).Select(position => position.ToString(CultureInfo.InvariantCulture));

    private void NotePlaces(IEnumerable<string> places, Applies applies)
    {
        var evaluated = applies == Applies.Always ? _alwaysEvaluated : _sometimesEvaluated;
        evaluated.UnionWith(places);
    }

    private void NoteAllPlaces(Applies applies)
    {
        if (applies == Applies.Always)
        {
            _areAllEvaluated = true;
        }
        else
        {
            _dependsOn ??= WhichBranchMatches;
        }
    }

    private void VisitSchemasForSameValue(Node keyword, Node schema, Applies applies)
    {
        switch (keyword.Name)
        {
            case "$ref":
                VisitTarget(keyword, applies);
                break;
            case "allOf":
                VisitSchemasIn(keyword, applies);
                break;
            case "anyOf" or "oneOf" or "if" or "dependentSchemas" or "dependencies":
                VisitSchemasIn(keyword, Applies.Sometimes);
                break;
            case "then" or "else":
                var hasCondition = schema.Find("if"u8) is not null;
                if (hasCondition)
                {
                    VisitSchemasIn(keyword, Applies.Sometimes);
                }

                break;
        }
    }

    private void VisitTarget(Node reference, Applies applies)
    {
        var target = index.Find(JsonSchemaReader.KeywordAt(reference));
        if (target is null)
        {
            _dependsOn ??= "another file";
            return;
        }

        VisitSchema(target.Value, applies);
    }

    private void VisitSchemasIn(Node keyword, Applies applies)
    {
        foreach (var schema in Vocabulary.SchemasIn(keyword))
        {
            VisitSchema(schema, applies);
        }
    }
}
