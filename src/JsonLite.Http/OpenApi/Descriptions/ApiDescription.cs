using JsonLite.Documents;
using JsonLite.Documents.Yaml;
using JsonLite.Loading;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>An OpenAPI description that is ready to check responses. Threads may share it.</summary>
internal sealed class ApiDescription
{
    /// <summary>What a sentence calls a description.</summary>
    public const string Role = "OpenAPI description";

    private readonly DescriptionSchemas _schemas;

    private ApiDescription(Node root, DescriptionSchemas schemas, SchemaOptions options)
    {
        _schemas = schemas;
        Parts = new DescriptionParts(root, schemas, options);
        Routes = new Routes(Parts);
        Title = $"{Role} \"{root.Document.Origin.Name}\"";
    }

    public DescriptionParts Parts { get; }

    public Routes Routes { get; }

    /// <summary>What a report's headline calls this description.</summary>
    public string Title { get; }

    public SourcePosition PathsSource => (Parts.Root.Find("paths"u8) ?? Parts.Root).KeySource;

    /// <summary>The other files that references have led to so far.</summary>
    public IReadOnlyList<FileContent> OtherFiles => _schemas.Sources;

    /// <summary>The origin of a description's text, whose faults are each a <see cref="SchemaException"/>.</summary>
    public static Origin OriginOf(string name) => new(Role, name)
    {
        AllowsComments = true,
        ErrorFactory = (position, problem) => new SchemaException(position, problem),
    };

    /// <param name="bytes">The description, as JSON or YAML.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="fullPath">Its file, from which references to other files start.</param>
    /// <param name="options">How to read its schemas.</param>
    /// <exception cref="SchemaException">The text is broken, or is no description.</exception>
    public static ApiDescription Read(byte[] bytes, string name, string fullPath, SchemaOptions options)
    {
        var document = Parse(bytes, name, options);
        return new ApiDescription(document.Root, new DescriptionSchemas(document, fullPath, options), options);
    }

    /// <summary>Reads what was served at a URL. Its other files are got with <paramref name="fetch"/>.</summary>
    public static ApiDescription ReadServed(byte[] bytes, Uri url, Func<Uri, byte[]> fetch, SchemaOptions options)
    {
        // The name has no query, which could hold a secret that other scenarios do not know to mask.
        var document = Parse(bytes, url.AbsolutePath, options);
        return new ApiDescription(document.Root, new DescriptionSchemas(document, url, fetch, options), options);
    }

    private static Document Parse(byte[] bytes, string name, SchemaOptions options)
    {
        var document = JsonOrYaml.Read(bytes, OriginOf(name), options.Limits);

        // This refuses what is no description, before its schemas are looked at.
        DescriptionFormats.Of(document.Root);
        return document;
    }
}
