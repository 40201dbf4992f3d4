using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.OpenApi;

/// <summary>OpenAPI's <c>discriminator</c>: a key whose value, the tag, says which schema an object has.</summary>
internal sealed class Discriminator
{
    private static readonly string[] TagExtensions = ["x-discriminator-value", "x-ms-discriminator-value"];

    private readonly Inheritance _inheritance;
    private readonly Dictionary<string, Place> _mapping = [];

    public Discriminator(Place owner, Keyword keyword, Inheritance inheritance)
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

    /// <summary>The owner's alternatives that the tag picks among.</summary>
    public List<Place> ListedTypes => field ??= FindListedTypes();

    /// <summary>Finds the keyword that makes a schema the owner of a discriminator.</summary>
    public static Keyword? FindKeyword(Place schema)
    {
        // NSwag writes the keyword of a type that extends another in a part of its allOf. It is meant for the whole.
        if (Inheritance.IsPart(schema) && !Inheritance.AlternativesOf(schema).Any())
        {
            return null;
        }

        return FindKeywordWithin(schema);
    }

    /// <summary>The discriminator of a base that all these schemas extend, or null if there is none.</summary>
    public static Discriminator? SharedBy(List<Place> schemas, Inheritance inheritance)
    {
        var bases = inheritance.AncestryOf(schemas[0]).Where(place => FindKeyword(place) is not null);
        var shared = bases.FirstOrDefault(
            place => schemas.TrueForAll(schema => inheritance.AncestryOf(schema).Contains(place)));
        return shared is null ? null : inheritance.DiscriminatorOf(shared);
    }

    /// <summary>Whether the tag picks among the items of the owner's <c>oneOf</c> or <c>anyOf</c>.</summary>
    public bool PicksAmong(Keyword list) => ListedTypes.Exists(type => type.Node.Parent == list.Value);

    /// <summary>The schemas that the mapping names, and those that extend the owner.</summary>
    public IEnumerable<Place> KnownTypes() => MappedTypes.Union(_inheritance.SubtypesOf(Owner));

    /// <summary>The tags that a mapping or the schema's name gives to a named schema.</summary>
    public List<string> NamesOf(Place named)
    {
        var type = _inheritance.BehindAliases(named);
        var mapped = TagsMappedTo(type).ToList();
        var implied = TagExtensions.Select(type.Node.Find).OfType<Node>().Select(tag => tag.Text).ToList();
        if (mapped.Count == 0)
        {
            // A family can have a discriminator on several levels, of which only one maps this type.
            var relatives = WithSameKey(_inheritance.AncestryOf(type));
            implied.AddRange(relatives.SelectMany(relative => relative.TagsMappedTo(type)));
        }

        implied.AddRange(SchemaNamesOf(named, type));
        return [.. mapped.Union(implied.Where(tag => !_mapping.ContainsKey(tag)))];
    }

    /// <summary>The tags that a schema allows by itself, or as a union of others. It may have none.</summary>
    public List<string> FixedTagsOf(Place schema)
    {
        var own = TagsListedBy(schema);
        if (own.Count > 0)
        {
            return own;
        }

        var members = SelfAndAlternatives(schema);
        var named = WithSameKey(members).SelectMany(inner => inner.NamesOfListedTypes());
        return [.. members.SelectMany(TagsListedBy).Union(named)];
    }

    private static Keyword? FindKeywordWithin(Place schema)
    {
        CallStack.EnsureRoom();
        var member = schema.Node.Find("discriminator"u8);
        if (member is not null)
        {
            return Keyword.At(member.Value);
        }

        var parts = Inheritance.PartsOf(schema).Where(part => !Inheritance.AlternativesOf(part).Any());
        return parts.Select(FindKeywordWithin).FirstOrDefault(keyword => keyword is not null);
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

    // A list such as "anyOf: [{required: [a]}, {required: [b]}]" is an ordinary demand, which every subtype must meet.
    private List<Place> FindListedTypes()
    {
        var lists = Inheritance.AlternativesOf(Owner).GroupBy(alternative => alternative.Node.Parent);
        return [.. lists.Where(list => list.Any(IsType)).SelectMany(list => list)];
    }

    private bool IsType(Place alternative)
    {
        var isNamed = _inheritance.AncestryOf(alternative).Exists(part => part.Node.Find("$ref"u8) is not null);
        var isUnion = Inheritance.AlternativesOf(alternative).Any();
        return isNamed || isUnion || _inheritance.SchemasOfKey(alternative, Key).Any();
    }

    private IEnumerable<string> TagsMappedTo(Place type) =>
        _mapping.Where(entry => entry.Value == type).Select(entry => entry.Key);

    private IEnumerable<Discriminator> WithSameKey(IEnumerable<Place> schemas)
    {
        var discriminators = schemas.Select(_inheritance.DiscriminatorOf).OfType<Discriminator>();
        return discriminators.Where(other => other != this && other.Key == Key);
    }

    private IEnumerable<string> NamesOfListedTypes() =>
        ListedTypes.Select(_inheritance.TargetOf).OfType<Place>().SelectMany(NamesOf);

    private IEnumerable<string> SchemaNamesOf(Place named, Place type)
    {
        var imported = _inheritance.ImportedNamesOf(type);
        if (named.Node.HasKey)
        {
            return imported.Prepend(named.Node.Name);
        }

        return imported.DefaultIfEmpty(Path.GetFileNameWithoutExtension(named.Node.Source.File));
    }

    private List<string> TagsListedBy(Place schema)
    {
        var lists = _inheritance.SchemasOfKey(schema, Key).Select(ValuesListedBy).OfType<Node[]>();
        var narrowest = lists.MinBy(values => values.Length) ?? [];
        return [.. narrowest.Select(value => value.Text)];
    }

    private List<Place> SelfAndAlternatives(Place schema)
    {
        if (schema == Owner)
        {
            return [];
        }

        List<Place> members = [schema];
        HashSet<Place> seen = [schema, Owner];
        for (var index = 0; index < members.Count; index++)
        {
            var alternatives = Inheritance.AlternativesOf(members[index]).Select(_inheritance.BehindAliases);
            members.AddRange(alternatives.Where(seen.Add));
        }

        return members;
    }

    // A mapping holds a reference, or the bare name of one of the description's schemas.
    private Place Resolve(Node entry)
    {
        var text = new Keyword("mapping", entry, entry.KeySource).AsText("a schema's name or a reference");
        var container = _inheritance.NamedSchemasFor(Owner);
        var named = container?.Node.Find(text);
        if (named is not null)
        {
            return _inheritance.BehindAliases(container!.At(named.Value));
        }

        var reference = new Reference("The discriminator's mapping", text, entry.KeySource);
        var found = _inheritance.Resolver.Find(reference, Owner) ?? throw reference.Fault("which is no JSON Schema.");
        return _inheritance.BehindAliases(found);
    }
}
