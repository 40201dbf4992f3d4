using System.Runtime.CompilerServices;
using JsonLite.Documents;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>Reads a stream in such a way that the next assertion on it sees the same JSON.</summary>
internal static class StreamArgument
{
    /// <summary>What was read from streams that cannot go back. An entry lives as long as its stream.</summary>
    private static readonly ConditionalWeakTable<Stream, byte[]> Drained = [];

    public static byte[] Read(Stream stream, Origin origin, JsonLimits limits)
    {
        if (!stream.CanRead)
        {
            throw Unreadable(stream, origin);
        }

        try
        {
            if (stream.CanSeek)
            {
                return ReadAndGoBack(stream, origin, limits);
            }

            return ReadOnce(stream, origin, limits);
        }
        catch (ObjectDisposedException)
        {
            throw Disposed(origin);
        }
        catch (Exception error) when (error is IOException
            or InvalidDataException
            or InvalidOperationException
            or NotSupportedException)
        {
            throw new JsonLiteException($"{origin.Subject} is a stream that could not be read: {error.Message}", error);
        }
    }

    private static byte[] ReadAndGoBack(Stream stream, Origin origin, JsonLimits limits)
    {
        var position = stream.Position;
        try
        {
            // A stream that stands at its end has just been written or read.
            if (position >= stream.Length)
            {
                stream.Position = 0;
            }

            return InputBytes.FromStream(stream, origin, limits);
        }
        finally
        {
            stream.Position = position;
        }
    }

    private static byte[] ReadOnce(Stream stream, Origin origin, JsonLimits limits)
    {
        var bytes = InputBytes.FromStream(stream, origin, limits);
        if (bytes.Length == 0 && Drained.TryGetValue(stream, out var earlier))
        {
            return earlier;
        }

        Drained.AddOrUpdate(stream, bytes);
        return bytes;
    }

    private static JsonLiteException Unreadable(Stream stream, Origin origin)
    {
        if (stream.CanWrite)
        {
            return new JsonLiteException($"{origin.Subject} is a stream that is open only for writing.");
        }

        return Disposed(origin);
    }

    private static JsonLiteException Disposed(Origin origin) =>
        new($"{origin.Subject} is a stream that has been disposed. Check it before you dispose of it.");
}
