using System.Collections.Concurrent;
using JsonLite.Dialects;
using JsonLite.Documents;

namespace JsonLite.Loading;

/// <summary>Keeps compiled schema files for as long as they, and the files that they refer to, have the same bytes.</summary>
internal static class SchemaCache
{
    // Options made anew for each scenario can be new keys, so the cache must not grow without end.
    private const int MostEntries = 1000;

    private static readonly ConcurrentDictionary<Key, Entry> Entries = new();

    public static Entry Get(string fullPath, string name, Dialect dialect, SchemaOptions options)
    {
        var key = new Key(fullPath, name, dialect, options);
        if (Entries.TryGetValue(key, out var entry) && entry.Sources.TrueForAll(source => IsUnchanged(source.Path, source.Bytes, options)))
        {
            return entry;
        }

        if (Entries.Count >= MostEntries)
        {
            Entries.Clear();
        }

        var loader = new SchemaLoader(options);
        return Entries[key] = new Entry(loader.Load(fullPath, name, dialect), loader.Warnings, loader.Sources);
    }

    // Time stamps are too coarse: a test can rewrite a file within one tick.
    private static bool IsUnchanged(string path, byte[] bytes, SchemaOptions options) =>
        File.Exists(path) && InputBytes.FromFile(path, SchemaFile.OriginOf(path), options.Limits).AsSpan().SequenceEqual(bytes);

    internal sealed record Entry(SchemaFile File, IReadOnlyList<string> Warnings, List<(string Path, byte[] Bytes)> Sources);

    private sealed record Key(string FullPath, string Name, Dialect Dialect, SchemaOptions Options);
}
