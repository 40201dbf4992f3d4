using JsonLite.Documents;
using JsonLite.Http.OpenApi.Descriptions;

namespace JsonLite.Http.OpenApi.Habits;

/// <summary>
/// Finds the schemas that a description writes for a value of a body. A habit shows in how a schema is written, which
/// the compiled rules no longer tell.
/// </summary>
internal sealed class WrittenSchemas(Node bodySchema, DescriptionParts parts)
{
    private static readonly string[] AllOf = ["allOf"];
    private static readonly string[] Combinators = ["allOf", "anyOf", "oneOf"];

    public DescriptionParts Parts => parts;

    /// <summary>The names of the properties that a schema itself lists.</summary>
    public static IEnumerable<string> KeysOf(Node schema)
    {
        var properties = schema.Find("properties"u8);
        if (properties?.Type != JsonTypes.Object)
        {
            return [];
        }

        return properties.Value.Children.Select(property => property.Name);
    }

    /// <summary>The schemas that stand in the value's place, with their references not followed.</summary>
    public List<Node> At(Node value)
    {
        List<Node> schemas = [bodySchema];
        foreach (var child in value.SelfAndAncestors().Reverse().Skip(1))
        {
            schemas = [.. Expand(schemas, Combinators).Select(parent => ForChild(parent, child)).OfType<Node>()];
        }

        return schemas;
    }

    /// <summary>The schemas in the value's place, with all that they refer to or combine.</summary>
    public List<Node> AllAt(Node value) => Expand(At(value), Combinators);

    /// <summary>The schema, and those that it always brings with it through <c>$ref</c> and <c>allOf</c>.</summary>
    public List<Node> WithBases(Node schema) => Expand([schema], AllOf);

    /// <summary>The schemas that the description names.</summary>
    public Node[] Named()
    {
        var components = parts.Root.Find("components"u8);
        if (components is null)
        {
            return DescriptionParts.Members(parts.Root, "definitions");
        }

        return DescriptionParts.Members(components.Value, "schemas");
    }

    private static Node? ForChild(Node schema, Node child)
    {
        if (!child.HasKey)
        {
            return schema.Find("items"u8);
        }

        var property = schema.Find("properties"u8)?.Find(child.Key);
        return property ?? schema.Find("additionalProperties"u8);
    }

    private List<Node> Expand(List<Node> start, string[] keywords)
    {
        // This cannot be a foreach, because each schema can add more to the list.
        List<Node> found = [.. start];
        HashSet<Node> seen = [.. start];
        for (var index = 0; index < found.Count; index++)
        {
            var schema = found[index];
            var next = keywords.SelectMany(keyword => DescriptionParts.Items(schema, keyword)).ToList();
            var reference = schema.Find("$ref"u8);
            if (reference is not null)
            {
                next.Add(parts.Follow(reference.Value));
            }

            found.AddRange(next.Where(seen.Add));
        }

        return found;
    }
}
