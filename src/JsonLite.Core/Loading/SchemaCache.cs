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

    /// <summary>Gives the compiled schema, and loads it first if it is new or has changed.</summary>
    /// <param name="fullPath">Where the file is.</param>
    /// <param name="name">What messages call the file, and which part of it to load.</param>
    /// <param name="dialect">The language that it is written in.</param>
    /// <param name="options">How to read it.</param>
    public static LoadedSchema Get(string fullPath, SchemaName name, Dialect dialect, SchemaOptions options)
    {
        var key = new Key(fullPath, name, dialect, options);
        if (Entries.TryGetValue(key, out var cached) && cached.Sources.All(source => source.IsUnchanged()))
        {
            return cached;
        }

        if (Entries.Count >= MostEntries)
        {
            Entries.Clear();
        }

        var loaded = SchemaLoader.LoadFile(fullPath, name, dialect, options);
        Entries[key] = loaded;
        return loaded;
    }

    private sealed record Key(string FullPath, SchemaName Name, Dialect Dialect, SchemaOptions Options);
}
