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
    private readonly Dictionary<Node, ILookup<Node, Node>> _heirsByContainer = [];
    private readonly Dictionary<Place, HashSet<Place>> _families = [];

    public ReferenceResolver Resolver => resolver;

    /// <summary>The schemas that <c>oneOf</c> and <c>anyOf</c> list.</summary>
    public static IEnumerable<Place> AlternativesOf(Place schema) =>
        ItemsOf(schema, "oneOf").Concat(ItemsOf(schema, "anyOf"));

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
            var parents = ItemsOf(ancestry[index], "allOf").Append(TargetOf(ancestry[index]));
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

    /// <summary>The named schemas beside this one that extend it, directly or not.</summary>
    public List<Place> SubtypesOf(Place schema)
    {
        var container = schema.Node.Parent;
        if (container is null)
        {
            return [];
        }

        var heirs = HeirsIn(schema.At(container.Value));
        List<Node> family = [schema.Node];
        HashSet<Node> seen = [schema.Node];
        for (var index = 0; index < family.Count; index++)
        {
            family.AddRange(heirs[family[index]].Where(seen.Add));
        }

        return [.. family.Skip(1).Select(schema.At)];
    }

    /// <summary>Whether a reference is how a subtype extends a schema whose discriminator can choose it.</summary>
    /// <param name="holder">The schema that holds the <c>$ref</c>.</param>
    /// <param name="named">What it names, behind any aliases.</param>
    public bool IsReferenceToBase(Place holder, Place named)
    {
        var isPartOfAllOf = holder.Node.Parent is { HasKey: true, Name: "allOf", Type: JsonTypes.Array };
        if (!isPartOfAllOf && IsAlias(holder))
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

        var discriminator = Discriminator.Of(schema, this);
        if (discriminator is null)
        {
            return [];
        }

        // A schema that builds on a list of alternatives without being on it still asks for one of them.
        var listed = AlternativesOf(schema).ToList();
        var unlisted = listed.Count > 0 ? discriminator.MappedTypes : discriminator.KnownTypes();
        var family = listed.Concat(unlisted).SelectMany(AncestryOf).ToHashSet();
        _families[schema] = family;
        return family;
    }

    // Gives the members of an object by each schema that they name as a parent.
    private ILookup<Node, Node> HeirsIn(Place container)
    {
        if (!_heirsByContainer.TryGetValue(container.Node, out var heirs))
        {
            var pairs = container.Node.Children.SelectMany(
                heir => ParentsInSameFile(container.At(heir)),
                (heir, parent) => (Heir: heir, Parent: parent));
            heirs = pairs.ToLookup(pair => pair.Parent, pair => pair.Heir);
            _heirsByContainer[container.Node] = heirs;
        }

        return heirs;
    }

    private IEnumerable<Node> ParentsInSameFile(Place heir)
    {
        var holders = ItemsOf(heir, "allOf");
        if (!IsAlias(heir))
        {
            holders = holders.Append(heir);
        }

        return holders.Select(TargetInSameFile).OfType<Node>();
    }

    // This looks at schemas that the check may never need, so it opens no file, and their faults must not stop it.
    private Node? TargetInSameFile(Place holder)
    {
        var reference = holder.Node.Find("$ref"u8);
        if (reference is null || !reference.Value.Text.StartsWith('#'))
        {
            return null;
        }

        try
        {
            return TargetOf(holder)?.Node;
        }
        catch (SchemaException)
        {
            return null;
        }
    }
}
