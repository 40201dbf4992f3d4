using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.References;

/// <summary>The addresses and anchors of one file.</summary>
/// <remarks>Generated schemas often repeat a name. That is a fault only once a reference uses the name.</remarks>
internal sealed class NameIndex
{
    /// <summary>The name of the dynamic anchor that stands for 2019-09's <c>"$recursiveAnchor": true</c>.</summary>
    public const string RecursiveAnchor = "";

    private readonly JsonSchemaFile _file;
    private readonly ILookup<string, Node> _resourcesById;
    private readonly ILookup<Node, Anchor> _anchorsByResource;

    public NameIndex(JsonSchemaFile file)
    {
        _file = file;
        var schemas = AllSchemas();
        _resourcesById = schemas.Where(IsResource).ToLookup(schema => file.ResourceAt(schema).Id.AbsoluteUri);
        _anchorsByResource = schemas.SelectMany(AnchorsOf).ToLookup(anchor => file.ResourceAt(anchor.Schema).Root);
    }

    /// <summary>The schemas that have this address.</summary>
    public List<Node> WithId(Uri id) => [.. _resourcesById[id.AbsoluteUri]];

    public IEnumerable<Anchor> AnchorsIn(Resource resource) => _anchorsByResource[resource.Root];

    private bool IsResource(Node schema) => _file.ResourceAt(schema).Root == schema;

    private List<Node> AllSchemas()
    {
        List<Node> schemas = [_file.Root];
        if (_file.IsDescription)
        {
            schemas = Flavor.NamedSchemasIn(_file.Root)?.Children.ToList() ?? [];
        }

        // The list grows as the loop goes.
        for (var index = 0; index < schemas.Count; index++)
        {
            if (schemas[index].Type == JsonTypes.Object)
            {
                schemas.AddRange(schemas[index].Children.SelectMany(Vocabulary.SchemasIn));
            }
        }

        return schemas;
    }

    private IEnumerable<Anchor> AnchorsOf(Node schema)
    {
        // The drafts before 2019-09 write an anchor as the fragment of an $id.
        var id = _file.IdOf(schema);
        if (id is not null && id.NamesAnchor)
        {
            yield return new Anchor(id.Fragment, schema, IsDynamic: false);
        }

        var plain = schema.Find("$anchor"u8);
        if (plain?.Type == JsonTypes.String)
        {
            yield return new Anchor(plain.Value.Text, schema, IsDynamic: false);
        }

        var dynamic = schema.Find("$dynamicAnchor"u8);
        if (dynamic?.Type == JsonTypes.String)
        {
            yield return new Anchor(dynamic.Value.Text, schema, IsDynamic: true);
        }

        if (schema.Find("$recursiveAnchor"u8)?.IsTrue == true && IsResource(schema))
        {
            yield return new Anchor(RecursiveAnchor, schema, IsDynamic: true);
        }
    }
}

/// <summary>A name that a schema gives itself within its resource.</summary>
internal sealed record Anchor(string Name, Node Schema, bool IsDynamic);
