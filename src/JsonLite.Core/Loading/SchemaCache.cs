using System.Collections.Concurrent;

namespace JsonLite.Loading;

/// <summary>
/// Keeps each compiled schema file for as long as it, and every file that it refers to, has the same bytes.
/// </summary>
internal static class SchemaCache
{
    // Options that are made anew for each scenario can each be a new key, so the cache needs a limit.
    private const int MostEntries = 1000;

    private static readonly ConcurrentDictionary<Key, LoadedSchema> Entries = new();

    // A suite may name hundreds of schemas in one large file. They share its text and what they have in common.
    private static readonly ConcurrentDictionary<Key, SchemaLoader> LoadersOfParts = new();

    /// <summary>Gives the compiled schema, and loads it first if it is new or has changed.</summary>
    /// <param name="fullPath">Where the file is.</param>
    /// <param name="name">What messages call the file, and which part of it to load.</param>
    /// <param name="dialect">The language that it is written in.</param>
    /// <param name="options">How to read it.</param>
    public static LoadedSchema Get(string fullPath, SchemaName name, Dialect dialect, SchemaOptions options)
    {
        var key = new Key(fullPath, name, dialect, options);
        if (Entries.TryGetValue(key, out var cached) && AreUnchanged(cached.Sources))
        {
            return cached;
        }

        if (Entries.Count >= MostEntries)
        {
            Entries.Clear();
            LoadersOfParts.Clear();
        }

        var loaded = name.Part.Length == 0 ? Load(key, new SchemaLoader(options)) : LoadPart(key);
        Entries[key] = loaded;
        return loaded;
    }

    private static bool AreUnchanged(IReadOnlyList<FileContent> sources) => sources.All(source => source.IsUnchanged());

    private static LoadedSchema Load(Key key, SchemaLoader loader) =>
        loader.LoadFile(key.FullPath, key.Name, key.Dialect);

    // A loader is taken out while it works, so no two threads use one. After a fault it is not put back.
    private static LoadedSchema LoadPart(Key key)
    {
        var wholeFile = key with { Name = key.Name with { Part = "" } };
        if (!LoadersOfParts.TryRemove(wholeFile, out var loader) || !AreUnchanged(loader.Sources))
        {
            loader = new SchemaLoader(key.Options);
        }

        var loaded = Load(key, loader);
        LoadersOfParts[wholeFile] = loader;
        return loaded;
    }

    private sealed record Key(string FullPath, SchemaName Name, Dialect Dialect, SchemaOptions Options);
}
