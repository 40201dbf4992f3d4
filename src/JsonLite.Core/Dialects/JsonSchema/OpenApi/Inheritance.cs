using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Dialects.JsonSchema.References;
using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.OpenApi;

/// <summary>
/// Answers questions about the types of an OpenAPI description, in which one schema extends another through
/// <c>allOf</c> and <c>$ref</c>. It looks at the text, since the rules of other schemas may not exist yet.
/// </summary>
internal sealed class Inheritance(ReferenceResolver resolver)
{
    private readonly Dictionary<Place, List<Place>> _ancestries = [];
    private readonly Dictionary<Place, ILookup<Place, Place>> _heirsByContainer = [];
    private readonly Dictionary<Place, ILookup<Place, string>> _namesByContainer = [];
    private readonly Dictionary<Place, Discriminator> _discriminators = [];
    private readonly Dictionary<Place, HashSet<Place>> _families = [];

    public ReferenceResolver Resolver => resolver;

    /// <summary>The schemas that <c>oneOf</c> and <c>anyOf</c> list.</summary>
    public static IEnumerable<Place> AlternativesOf(Place schema) =>
        ItemsOf(schema, "oneOf").Concat(ItemsOf(schema, "anyOf"));

    /// <summary>The schemas that <c>allOf</c> lists.</summary>
    public static IEnumerable<Place> PartsOf(Place schema) => ItemsOf(schema, "allOf");

    public static bool IsPart(Place schema) =>
        schema.Node.Parent is { HasKey: true, Name: "allOf", Type: JsonTypes.Array };

    /// <summary>The schema's own discriminator, or null if it has none.</summary>
    public Discriminator? DiscriminatorOf(Place schema)
    {
        var keyword = Discriminator.FindKeyword(schema);
        if (keyword is null)
        {
            return null;
        }

        if (!_discriminators.TryGetValue(schema, out var discriminator))
        {
            discriminator = new Discriminator(schema, keyword, this);
            _discriminators[schema] = discriminator;
        }

        return discriminator;
    }

    /// <summary>The object that holds the named schemas of the description that a schema belongs to.</summary>
    public Place? NamedSchemasFor(Place schema)
    {
        var description = schema.File.Description!;
        var container = Flavor.NamedSchemasIn(description.Root);
        if (container is null)
        {
            return null;
        }

        return UnlessBroken(() => BehindAliases(new Place(description, container.Value)));
    }

    /// <summary>The names that a description gives to a schema in another of its files.</summary>
    public IEnumerable<string> ImportedNamesOf(Place type)
    {
        var container = NamedSchemasFor(type);
        if (container is null || container.File == type.File)
        {
            return [];
        }

        if (!_namesByContainer.TryGetValue(container, out var names))
        {
            names = TypesIn(container).ToLookup(named => named.Type, named => named.Name);
            _namesByContainer[container] = names;
        }

        return names[type];
    }

    /// <summary>The schema, and all those that a value must also match through <c>$ref</c> or <c>allOf</c>.</summary>
    public List<Place> AncestryOf(Place schema)
    {
        if (_ancestries.TryGetValue(schema, out var known))
        {
            return known;
        }

        List<Place> ancestry = [schema];
        HashSet<Place> seen = [schema];
        for (var index = 0; index < ancestry.Count; index++)
        {
            var parents = PartsOf(ancestry[index]).Append(TargetOf(ancestry[index]));
            ancestry.AddRange(parents.OfType<Place>().Where(seen.Add));
        }

        _ancestries[schema] = ancestry;
        return ancestry;
    }

    /// <summary>All that a schema and its ancestors say about the value under a key.</summary>
    public IEnumerable<Place> SchemasOfKey(Place schema, string key)
    {
        foreach (var ancestor in AncestryOf(schema))
        {
            var property = ancestor.Node.Find("properties"u8)?.Find(key);
            if (property is null)
            {
                continue;
            }

            foreach (var part in AncestryOf(ancestor.At(property.Value)))
            {
                yield return part;
            }
        }
    }

    /// <summary>What a schema's <c>$ref</c> names, or null if it has none.</summary>
    public Place? TargetOf(Place schema)
    {
        var reference = schema.Node.Find("$ref"u8);
        if (reference is null)
        {
            return null;
        }

        return resolver.Find(Reference.Of(Keyword.At(reference.Value)), schema);
    }

    /// <summary>Follows the schemas that are only another name for one, to the first that says something.</summary>
    public Place BehindAliases(Place schema)
    {
        HashSet<Place> seen = [];
        while (IsAlias(schema) && seen.Add(schema))
        {
            schema = TargetOf(schema) ?? schema;
        }

        return schema;
    }

    /// <summary>The schemas that extend this one, directly or not, among its neighbours and the named ones.</summary>
    public List<Place> SubtypesOf(Place schema)
    {
        var parent = schema.Node.Parent;
        Place?[] containers = [parent is null ? null : schema.At(parent.Value), NamedSchemasFor(schema)];
        var lookups = containers.OfType<Place>().Distinct().Select(HeirsIn).ToList();

        List<Place> family = [schema];
        HashSet<Place> seen = [schema];
        for (var index = 0; index < family.Count; index++)
        {
            var type = family[index];
            family.AddRange(lookups.SelectMany(heirs => heirs[type]).Where(seen.Add));
        }

        return [.. family.Skip(1)];
    }

    /// <summary>Whether a reference is how a subtype extends a schema whose discriminator can choose it.</summary>
    /// <param name="holder">The schema that holds the <c>$ref</c>.</param>
    /// <param name="named">What it names, behind any aliases.</param>
    public bool IsReferenceToBase(Place holder, Place named)
    {
        if (!IsPart(holder) && IsAlias(holder))
        {
            return false;
        }

        return FamilyOf(named).Contains(holder);
    }

    private static bool IsAlias(Place schema)
    {
        if (schema.Node.Find("$ref"u8) is null)
        {
            return false;
        }

        return schema.Node.Children.All(member => member.Name is "$ref" or "description" or "summary" or "title");
    }

    private static IEnumerable<Place> ItemsOf(Place schema, string keyword)
    {
        var list = schema.Node.Find(keyword);
        if (list?.Type != JsonTypes.Array)
        {
            return [];
        }

        return list.Value.Children.Select(schema.At);
    }

    // Gives all that a schema's discriminator can choose, with their ancestors.
    private HashSet<Place> FamilyOf(Place schema)
    {
        if (_families.TryGetValue(schema, out var known))
        {
            return known;
        }

        var discriminator = DiscriminatorOf(schema);
        if (discriminator is null)
        {
            return [];
        }

        // A schema that builds on a list of alternatives without being on it still asks for one of them.
        var listed = discriminator.ListedTypes;
        var unlisted = listed.Count > 0 ? discriminator.MappedTypes : discriminator.KnownTypes();
        var family = listed.Concat(unlisted).SelectMany(AncestryOf).ToHashSet();
        _families[schema] = family;
        return family;
    }

    // The search for subtypes looks at schemas that the check may never need, so their faults must not stop it.
    private static Place? UnlessBroken(Func<Place?> find)
    {
        try
        {
            return find();
        }
        catch (SchemaException)
        {
            return null;
        }
    }

    private IEnumerable<(string Name, Place Type)> TypesIn(Place container)
    {
        foreach (var member in container.Node.Children.Where(member => member.HasKey))
        {
            var type = UnlessBroken(() => BehindAliases(container.At(member)));
            if (type is not null)
            {
                yield return (member.Name, type);
            }
        }
    }

    // Gives the members of an object by each schema that they name as a parent.
    private ILookup<Place, Place> HeirsIn(Place container)
    {
        if (!_heirsByContainer.TryGetValue(container, out var heirs))
        {
            var pairs = TypesIn(container).SelectMany(
                heir => ParentsOf(heir.Type),
                (heir, parent) => (Heir: heir.Type, Parent: parent));
            heirs = pairs.ToLookup(pair => pair.Parent, pair => pair.Heir);
            _heirsByContainer[container] = heirs;
        }

        return heirs;
    }

    private IEnumerable<Place> ParentsOf(Place heir)
    {
        var holders = PartsOf(heir).Append(heir);
        return holders.Select(holder => UnlessBroken(() => TypeNamedBy(holder))).OfType<Place>();
    }

    private Place? TypeNamedBy(Place holder)
    {
        var target = TargetOf(holder);
        return target is null ? null : BehindAliases(target);
    }
}
