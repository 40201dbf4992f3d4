using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.OpenApi;

/// <summary>OpenAPI's <c>discriminator</c>: a key whose value, the tag, says which schema an object has.</summary>
internal sealed class Discriminator
{
    private static readonly string[] TagExtensions = ["x-discriminator-value", "x-ms-discriminator-value"];

    private readonly Inheritance _inheritance;
    private readonly Dictionary<string, Place> _mapping = [];

    private Discriminator(Place owner, Keyword keyword, Inheritance inheritance)
    {
        _inheritance = inheritance;
        Owner = owner;
        Source = keyword.Source;

        // Swagger 2.0 has only the key's name.
        var key = keyword.Value.Find("propertyName"u8) ?? keyword.Value;
        if (key.Type != JsonTypes.String)
        {
            throw keyword.Wrong("an object with a \"propertyName\"");
        }

        Key = key.Text;
        var mapping = keyword.Value.Find("mapping"u8);
        if (mapping?.Type == JsonTypes.Object)
        {
            _mapping = mapping.Value.Children.ToDictionary(entry => entry.Name, Resolve);
        }
    }

    /// <summary>The schema that has the discriminator.</summary>
    public Place Owner { get; }

    public SourcePosition Source { get; }

    /// <summary>The key that holds the tag.</summary>
    public string Key { get; }

    /// <summary>The schemas that the mapping names.</summary>
    public IEnumerable<Place> MappedTypes => _mapping.Values.Distinct();

    /// <summary>The schema's own discriminator, or null if it has none.</summary>
    public static Discriminator? Of(Place schema, Inheritance inheritance)
    {
        var member = schema.Node.Find("discriminator"u8);
        if (member is null)
        {
            return null;
        }

        return new Discriminator(schema, Keyword.At(member.Value), inheritance);
    }

    /// <summary>The discriminator of a base that all these schemas extend, or null if there is none.</summary>
    public static Discriminator? SharedBy(List<Place> schemas, Inheritance inheritance)
    {
        var bases = inheritance.AncestryOf(schemas[0]).Where(place => place.Node.Find("discriminator"u8) is not null);
        var shared = bases.FirstOrDefault(
            place => schemas.TrueForAll(schema => inheritance.AncestryOf(schema).Contains(place)));
        return shared is null ? null : Of(shared, inheritance);
    }

    /// <summary>The schemas that the mapping names, and those that extend the owner.</summary>
    public IEnumerable<Place> KnownTypes() => MappedTypes.Union(_inheritance.SubtypesOf(Owner));

    /// <summary>The tags that the mapping or the schema's name gives to a named schema.</summary>
    public List<string> NamesOf(Place named)
    {
        var type = _inheritance.BehindAliases(named);
        var mapped = _mapping.Where(entry => entry.Value == type).Select(entry => entry.Key);
        var stated = TagExtensions.Select(type.Node.Find).OfType<Node>().Select(tag => tag.Text);
        var implied = stated.Append(NameOf(named)).Where(tag => !_mapping.ContainsKey(tag));
        return [.. mapped.Union(implied)];
    }

    /// <summary>The tags that a schema allows by a <c>const</c> or <c>enum</c> of its own. It may have none.</summary>
    public List<string> FixedTagsOf(Place schema)
    {
        var lists = _inheritance.SchemasOfKey(schema, Key).Select(ValuesListedBy).OfType<Node[]>();
        var narrowest = lists.MinBy(values => values.Length) ?? [];
        return [.. narrowest.Select(value => value.Text)];
    }

    private static Node[]? ValuesListedBy(Place schema)
    {
        var constant = schema.Node.Find("const"u8);
        if (constant is not null)
        {
            return [constant.Value];
        }

        return schema.Node.Find("enum"u8)?.Children.ToArray();
    }

    private static string NameOf(Place named)
    {
        if (named.Node.HasKey)
        {
            return named.Node.Name;
        }

        return Path.GetFileNameWithoutExtension(named.Node.Source.File);
    }

    // A mapping holds a reference, or the bare name of one of the description's schemas.
    private Place Resolve(Node entry)
    {
        var text = new Keyword("mapping", entry, entry.KeySource).AsText("a schema's name or a reference");
        var description = Owner.File.Description!;
        var named = Flavor.NamedSchemasIn(description.Root)?.Find(text);
        if (named is not null)
        {
            return _inheritance.BehindAliases(new Place(description, named.Value));
        }

        var reference = new Reference("The discriminator's mapping", text, entry.KeySource);
        var found = _inheritance.Resolver.Find(reference, Owner) ?? throw reference.Fault("which is no JSON Schema.");
        return _inheritance.BehindAliases(found);
    }
}
