using JsonLite.Documents;

namespace JsonLite.Loading;

/// <summary>The folders that stand in for URLs. A URL is never fetched, so only these resolve one.</summary>
/// <remarks>Equal mappings are equal objects, so that the options of all scenarios share a cache entry.</remarks>
internal sealed class SchemaUrls : IEquatable<SchemaUrls>
{
    private readonly UrlFolder[] _folders;

    private SchemaUrls(UrlFolder[] folders) => _folders = folders;

    public static SchemaUrls None { get; } = new([]);

    /// <summary>Says what is wrong with a prefix, as the rest of a sentence about it. Or gives null.</summary>
    public static string? FaultOf(string prefix)
    {
        var isUrl = Uri.TryCreate(prefix, UriKind.Absolute, out var url) && !url.IsFile;
        return isUrl ? null : "is not the start of a URL, such as https://example.com/schemas/";
    }

    /// <param name="prefix">The start of the URLs, in which <see cref="FaultOf"/> finds nothing wrong.</param>
    /// <param name="folder">Where their files are, as messages will call it.</param>
    /// <param name="basePath">What the folder is relative to.</param>
    public SchemaUrls With(string prefix, string folder, string basePath)
    {
        var name = folder.Replace('\\', '/');
        var fullPath = Path.TrimEndingDirectorySeparator(Path.GetFullPath(name, basePath));
        return new SchemaUrls([new UrlFolder(new Uri(prefix).AbsoluteUri, name, fullPath), .. _folders]);
    }

    /// <summary>Gives the folder with the longest prefix that the URL has, or null. Of equals the later wins.</summary>
    public UrlFolder? FolderFor(Uri url) =>
        _folders.Where(folder => folder.Covers(url)).MaxBy(folder => folder.Prefix.Length);

    /// <summary>Says why a URL led to no file and what to do about it, in whole sentences.</summary>
    public string AdviceOn(Uri url)
    {
        var folder = FolderFor(url);
        if (folder is not null)
        {
            var rest = JsonText.Quote(folder.RestOf(url));
            return $"{folder.Prefix} is mapped to {JsonText.Quote(folder.Name)}, and there is no file {rest} in it.";
        }

        var address = url.AbsoluteUri;
        var prefix = address[..(address.LastIndexOfAny(['/', ':']) + 1)];
        return "A schema never fetches a URL. Save the file in a folder, and map the URL to it with "
            + $"--schema-url {prefix}=FOLDER, the setting \"schemaUrls\" or SchemaOptions.WithSchemaUrl.";
    }

    public bool Equals(SchemaUrls? other) => other is not null && _folders.SequenceEqual(other._folders);

    public override bool Equals(object? obj) => Equals(obj as SchemaUrls);

    public override int GetHashCode() => _folders.Aggregate(0, HashCode.Combine);
}
