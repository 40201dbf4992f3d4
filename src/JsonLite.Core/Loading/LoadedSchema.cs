using JsonLite.Dialects;
using JsonLite.Files;
using JsonLite.Findings;

namespace JsonLite.Loading;

/// <summary>A schema that is ready for use: it is compiled, and all its references are linked.</summary>
/// <param name="File">The schema that was asked for.</param>
/// <param name="Warnings">Its warnings, and those of the files that it refers to.</param>
/// <param name="Sources">Each file that was read from disk, so that a cache can notice a change.</param>
internal sealed record LoadedSchema(
    SchemaFile File, IReadOnlyList<Warning> Warnings, IReadOnlyList<FileContent> Sources)
{
    /// <summary>Further warnings, which apply only once a document is checked against the schema.</summary>
    public IReadOnlyList<Warning> WarningsOfUse { get; init; } = [];
}

/// <summary>The bytes that a file had when it was read.</summary>
internal sealed record FileContent(string FullPath, byte[] Bytes)
{
    private readonly WatchedFile _file = new(FullPath, Bytes);

    public bool IsUnchanged() => _file.IsUnchanged();
}
