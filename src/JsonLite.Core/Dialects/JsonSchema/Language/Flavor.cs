using JsonLite.Documents;

namespace JsonLite.Dialects.JsonSchema.Language;

/// <summary>What a version of OpenAPI adds to the schemas in its descriptions.</summary>
/// <param name="Draft">The draft of a schema that names none.</param>
/// <param name="NullableKeyword">The flag that lets null through, if there is one.</param>
internal sealed record Flavor(Draft Draft, string? NullableKeyword)
{
    private static readonly Flavor Swagger2 = new(Draft.EarlyOpenApi, "x-nullable");
    private static readonly Flavor OpenApi30 = new(Draft.EarlyOpenApi, "nullable");
    private static readonly Flavor OpenApi31 = new(Draft.Unstated, NullableKeyword: null);

    /// <summary>The flavor of the description with this root, or null if it is no description.</summary>
    public static Flavor? Of(Node root)
    {
        if (IsSchemaItself(root))
        {
            return null;
        }

        if (VersionIn(root, "swagger") is not null)
        {
            return Swagger2;
        }

        var version = VersionIn(root, "openapi");
        if (version is null)
        {
            return null;
        }

        if (version.StartsWith("3.0", StringComparison.Ordinal))
        {
            return OpenApi30;
        }

        return OpenApi31;
    }

    /// <summary>The object that holds a description's named schemas, if it has any.</summary>
    public static Node? NamedSchemasIn(Node root) =>
        root.Find("components"u8)?.Find("schemas"u8) ?? root.Find("definitions"u8);

    // A schema may have any unknown key, and so one named "openapi" too.
    private static bool IsSchemaItself(Node root)
    {
        var isDescription = (root.Find("paths"u8) ?? root.Find("components"u8) ?? root.Find("info"u8)) is not null;
        return !isDescription && root.Children.Any(member => member.HasKey && Vocabulary.Checks.Contains(member.Name));
    }

    // Without quotes, YAML reads 2.0 as a number.
    private static string? VersionIn(Node root, string key)
    {
        var version = root.Find(key);
        if (version is null || !version.Value.Is(JsonTypes.String | JsonTypes.Number))
        {
            return null;
        }

        return version.Value.Text;
    }
}
