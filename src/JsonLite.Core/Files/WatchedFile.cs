namespace JsonLite.Files;

/// <summary>Notices when a file no longer has the bytes that were read from it. Threads may share it.</summary>
/// <remarks>
/// Time stamps are coarse, so a test can rewrite a file within one tick. The bytes are therefore compared until the
/// stamp is older than a tick. From then on any write gives a new stamp, and the file need not be read again.
/// </remarks>
internal sealed class WatchedFile(string fullPath, byte[] bytes)
{
    private static readonly TimeSpan FineTick = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan CoarseTick = TimeSpan.FromSeconds(3);

    private volatile Stamp? _trusted;

    public bool IsUnchanged()
    {
        var now = DateTime.UtcNow;
        var file = new FileInfo(fullPath);
        if (!file.Exists)
        {
            return false;
        }

        // A link has a stamp and a length of its own, which say nothing of its target.
        var isLink = file.Attributes.HasFlag(FileAttributes.ReparsePoint);
        var stamp = new Stamp(file.LastWriteTimeUtc, file.Length);
        if (stamp == _trusted)
        {
            return true;
        }

        if (!HasSameBytes())
        {
            return false;
        }

        if (!isLink && now - stamp.Written > TickOf(stamp))
        {
            _trusted = stamp;
        }

        return true;
    }

    // Some file systems keep only whole seconds, or even ones.
    private static TimeSpan TickOf(Stamp stamp)
    {
        var hasFraction = stamp.Written.Ticks % TimeSpan.TicksPerSecond != 0;
        return hasFraction ? FineTick : CoarseTick;
    }

    private bool HasSameBytes()
    {
        try
        {
            using var stream = new FileStream(
                fullPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
            if (stream.Length != bytes.Length)
            {
                return false;
            }

            var current = GC.AllocateUninitializedArray<byte>(bytes.Length);
            stream.ReadExactly(current);
            return current.AsSpan().SequenceEqual(bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The caller then reads the file anew, and that gives the error with its cause.
            return false;
        }
    }

    private sealed record Stamp(DateTime Written, long Length);
}
