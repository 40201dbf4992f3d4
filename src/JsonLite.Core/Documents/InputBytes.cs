using JsonLite.Text;

namespace JsonLite.Documents;

/// <summary>Reads files and streams, never past the size limit.</summary>
internal static class InputBytes
{
    private const int MiB = 1024 * 1024;
    private const int LargestChunk = 64 * 1024;

    public static void CheckSize(long length, Origin origin, JsonLimits limits)
    {
        if (length > limits.MaxBytes)
        {
            throw TooLarge(origin, limits);
        }
    }

    public static JsonLiteException TooLarge(Origin origin, JsonLimits limits)
    {
        var limit = DescribeSize(limits.MaxBytes);
        return new JsonLiteException(
            $"{origin.Subject} is larger than the limit of {limit}. Raise the max bytes limit to read it.");
    }

    /// <summary>Opens a file for reading, or throws an error that says why it cannot be read.</summary>
    public static FileStream Open(string path, Origin origin)
    {
        // This lets a parallel scenario replace a baseline while this one reads it.
        const FileShare Sharing = FileShare.ReadWrite | FileShare.Delete;
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, Sharing, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var reason = WhyUnreadable(path, error);
            throw new JsonLiteException($"{origin.Subject} {reason}");
        }
    }

    public static byte[] FromFile(string path, Origin origin, JsonLimits limits)
    {
        using var file = Open(path, origin);
        return FromStream(file, origin, limits);
    }

    /// <summary>Reads from the stream's position to its end.</summary>
    public static byte[] FromStream(Stream stream, Origin origin, JsonLimits limits)
    {
        var expectedLength = ExpectedLength(stream);
        CheckSize(expectedLength, origin, limits);

        using var content = new MemoryStream((int)expectedLength);
        var chunk = new byte[ChunkLength(expectedLength)];
        var count = stream.Read(chunk);
        while (count > 0)
        {
            CheckSize(content.Length + count, origin, limits);
            content.Write(chunk, 0, count);
            count = stream.Read(chunk);
        }

        // A buffer that is exactly full needs no copy, which is usual when the length was known.
        if (content.Length == content.Capacity)
        {
            return content.GetBuffer();
        }

        return content.ToArray();
    }

    /// <summary>The names of the files in the folder where <paramref name="path"/> would be.</summary>
    public static IEnumerable<string> Neighbours(string path)
    {
        var folder = Path.GetDirectoryName(path);
        if (folder == "")
        {
            folder = ".";
        }

        if (!Directory.Exists(folder))
        {
            return [];
        }

        // These options leave out hidden files, and do not throw for a folder that may not be listed.
        var files = new DirectoryInfo(folder).EnumerateFiles("*", new EnumerationOptions());
        return files.Select(file => file.Name);
    }

    /// <summary>The number of bytes that are left in the stream, or 0 if it cannot tell.</summary>
    private static long ExpectedLength(Stream stream)
    {
        if (!stream.CanSeek)
        {
            return 0;
        }

        return Math.Max(stream.Length - stream.Position, 0);
    }

    private static long ChunkLength(long expectedLength)
    {
        if (expectedLength == 0)
        {
            return LargestChunk;
        }

        return Math.Min(expectedLength, LargestChunk);
    }

    public static string DescribeSize(int bytes)
    {
        if (bytes % MiB == 0)
        {
            return $"{bytes / MiB} MiB";
        }

        return $"{bytes} bytes";
    }

    /// <summary>The rest of a sentence that starts with the file.</summary>
    private static string WhyUnreadable(string path, Exception error)
    {
        if (Directory.Exists(path))
        {
            return "is a folder, not a file.";
        }

        if (error is FileNotFoundException or DirectoryNotFoundException)
        {
            var suggestion = Spelling.Suggest(Path.GetFileName(path), Neighbours(path));
            return $"was not found.{suggestion}";
        }

        return $"cannot be read: {error.Message}";
    }
}
