using JsonLite.Documents;
using JsonLite.Loading;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>
/// Reads the parts of a description, in any of its files. A part is read when a response first needs it, so a fault in
/// one does not block the others.
/// </summary>
internal sealed class DescriptionParts(Node root, DescriptionSchemas schemas, SchemaOptions options)
{
    public Node Root => root;

    public DescriptionFormat Format { get; } = DescriptionFormats.Of(root);

    /// <summary>The members of the object under a key. There are none if the key is missing or null.</summary>
    /// <exception cref="SchemaException">The key holds something else.</exception>
    public static Node[] Members(Node owner, string key)
    {
        var value = owner.Find(key);
        if (value is null)
        {
            return [];
        }

        return RequireObject(value.Value).Children.ToArray();
    }

    /// <summary>Like <see cref="Members"/>, but the object may be a reference, or have one among its members.</summary>
    public IEnumerable<Node> ResolvedMembers(Node owner, string key)
    {
        var value = owner.Find(key);
        if (value is null)
        {
            return [];
        }

        return Chain(value.Value).SelectMany(part => part.Children).Where(member => member.Name != "$ref");
    }

    /// <summary>The items of the list under a key. There are none if there is no such list.</summary>
    public static Node[] Items(Node owner, string key)
    {
        var value = owner.Find(key);
        if (value?.Type != JsonTypes.Array)
        {
            return [];
        }

        return value.Value.Children.ToArray();
    }

    public static bool IsExtension(Node member) => member.Key.StartsWith("x-"u8);

    /// <summary>The part itself, or if it is a reference, the object at the end of the references.</summary>
    public Node Resolve(Node part) => Chain(part)[^1];

    /// <summary>The part, and then each object that a <c>$ref</c> leads to from there.</summary>
    /// <exception cref="SchemaException">A reference is dangling or circular, or leads to no object.</exception>
    public List<Node> Chain(Node part)
    {
        List<Node> chain = [RequireObject(part)];
        var reference = part.Find("$ref"u8);
        while (reference is not null)
        {
            var target = Follow(reference.Value);
            if (chain.Contains(target))
            {
                throw new SchemaException(
                    reference.Value.Source,
                    $"The reference {JsonText.Quote(reference.Value.Text)} is circular: it leads back to itself.");
            }

            chain.Add(RequireObject(target));
            reference = target.Find("$ref"u8);
        }

        return chain;
    }

    /// <summary>The value that the text of one <c>$ref</c> names.</summary>
    public Node Follow(Node reference)
    {
        if (reference.Type != JsonTypes.String)
        {
            throw new SchemaException(reference.KeySource, "$ref takes a string. In YAML, put it in quotes.");
        }

        return schemas.Follow(reference);
    }

    public LiteSchema Compile(Node schema) => LiteSchema.Of(schemas.At(schema), options, "its schema");

    // In YAML, a key with nothing after it is null, and people mean an empty object by that.
    private static Node RequireObject(Node part)
    {
        if (!part.Is(JsonTypes.Object | JsonTypes.Null))
        {
            var name = part.HasKey ? JsonText.Quote(part.Name) : "This";
            throw new SchemaException(part.KeySource, $"{name} must be an object.");
        }

        return part;
    }
}
