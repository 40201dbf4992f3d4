using System.Collections.Concurrent;

namespace JsonLite.Files;

/// <summary>Keeps what was made of a file, for as long as the file has the same bytes. Threads may share it.</summary>
/// <typeparam name="TKey">The file, and whatever else the result depends on.</typeparam>
/// <typeparam name="TResult">What is made of the bytes. It is shared, so it must not change.</typeparam>
internal sealed class FileCache<TKey, TResult>
    where TKey : notnull
{
    /// <summary>When the files that are kept hold more than this, the cache starts again.</summary>
    private const long MostBytes = 16 * 1024 * 1024;

    private readonly ConcurrentDictionary<TKey, Entry> _entries = new();
    private long _bytes;

    /// <param name="key">What tells this result from the others.</param>
    /// <param name="fullPath">Where the file is.</param>
    /// <param name="read">Reads its bytes, or throws.</param>
    /// <param name="make">Makes the result. If it throws, nothing is kept.</param>
    public TResult Get(TKey key, string fullPath, Func<byte[]> read, Func<byte[], TResult> make)
    {
        if (_entries.TryGetValue(key, out var entry) && entry.File.IsUnchanged())
        {
            return entry.Result;
        }

        var bytes = read();
        var result = make(bytes);
        if (Interlocked.Add(ref _bytes, bytes.Length) > MostBytes)
        {
            _entries.Clear();
            Interlocked.Exchange(ref _bytes, 0);
            return result;
        }

        _entries[key] = new Entry(new WatchedFile(fullPath, bytes), result);
        return result;
    }

    private sealed record Entry(WatchedFile File, TResult Result);
}
