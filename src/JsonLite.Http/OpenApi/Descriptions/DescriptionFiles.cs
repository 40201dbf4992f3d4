using System.Collections.Concurrent;
using JsonLite.Documents;
using JsonLite.Files;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>Keeps each description for as long as its file, and every file that it has led to, is unchanged.</summary>
internal static class DescriptionFiles
{
    private const int MostEntries = 100;

    private static readonly ConcurrentDictionary<Key, Entry> Entries = new();

    // Parallel scenarios start together, and a large description should be parsed once and not by each of them.
    private static readonly object Loading = new();

    /// <param name="fullPath">Where the file is.</param>
    /// <param name="name">What messages call the file.</param>
    /// <param name="options">How to read it.</param>
    public static ApiDescription Get(string fullPath, string name, SchemaOptions options)
    {
        var key = new Key(fullPath, name, options.WithoutCustomRules());
        var known = FindCurrent(key);
        if (known is not null)
        {
            return known;
        }

        lock (Loading)
        {
            return FindCurrent(key) ?? Load(key);
        }
    }

    private static ApiDescription? FindCurrent(Key key)
    {
        if (Entries.TryGetValue(key, out var entry) && entry.IsCurrent())
        {
            return entry.Description;
        }

        return null;
    }

    private static ApiDescription Load(Key key)
    {
        var bytes = InputBytes.FromFile(key.FullPath, ApiDescription.OriginOf(key.Name), key.Options.Limits);
        var description = ApiDescription.Read(bytes, key.Name, key.FullPath, key.Options);
        if (Entries.Count >= MostEntries)
        {
            Entries.Clear();
        }

        Entries[key] = new Entry(description, new WatchedFile(key.FullPath, bytes));
        return description;
    }

    private sealed record Key(string FullPath, string Name, SchemaOptions Options);

    private sealed record Entry(ApiDescription Description, WatchedFile OwnFile)
    {
        public bool IsCurrent() => OwnFile.IsUnchanged() && Description.OtherFiles.All(file => file.IsUnchanged());
    }
}
