using System.Buffers;
using System.Text;
using JsonLite.Documents;

namespace JsonLite.Cli.Inputs;

/// <summary>Cuts a stream in UTF-8, UTF-16 or UTF-32 into lines, without decoding it.</summary>
internal static class LineSplitter
{
    private const int ChunkSize = 64 * 1024;
    private const int LongestByteOrderMark = 4;

    /// <summary>
    /// Gives every line, and last of all what follows the last line feed, which may be nothing. Throws at a line that
    /// is larger than the limit.
    /// </summary>
    public static IEnumerable<RawLine> Split(Stream stream, Origin origin, JsonLimits limits)
    {
        var chunk = new byte[ChunkSize];
        var bytesRead = stream.ReadAtLeast(chunk, LongestByteOrderMark, throwOnEndOfStream: false);
        var (encoding, markLength) = TextDecoding.Detect(chunk.AsSpan(0, bytesRead));
        var lineFeed = (encoding ?? Encoding.UTF8).GetBytes("\n");

        var line = new ArrayBufferWriter<byte>();
        var lineNumber = 1;
        var unread = chunk.AsMemory(markLength..bytesRead);
        while (bytesRead > 0)
        {
            while (!unread.IsEmpty)
            {
                var piece = UpToPossibleLineEnd(unread, lineFeed);
                unread = unread[piece.Length..];

                var lengthWithoutLineFeed = (long)line.WrittenCount + piece.Length - lineFeed.Length;
                if (lengthWithoutLineFeed > limits.MaxBytes)
                {
                    throw TooLarge(origin, lineNumber, limits);
                }

                line.Write(piece.Span);
                if (EndsWithLineFeed(line.WrittenSpan, lineFeed))
                {
                    yield return new RawLine(lineNumber, line.WrittenMemory[..^lineFeed.Length], encoding);
                    line.ResetWrittenCount();
                    lineNumber++;
                }
            }

            bytesRead = stream.Read(chunk);
            unread = chunk.AsMemory(0, bytesRead);
        }

        yield return new RawLine(lineNumber, line.WrittenMemory, encoding);
    }

    // A line feed of several bytes may be spread over two chunks, so only its last byte is looked for.
    private static Memory<byte> UpToPossibleLineEnd(Memory<byte> bytes, byte[] lineFeed)
    {
        var index = bytes.Span.IndexOf(lineFeed[^1]);
        if (index < 0)
        {
            return bytes;
        }

        return bytes[..(index + 1)];
    }

    // In UTF-16 and UTF-32, the end of one character and the start of the next can look like a line feed.
    private static bool EndsWithLineFeed(ReadOnlySpan<byte> line, byte[] lineFeed)
    {
        var endsAtWholeUnit = line.Length % lineFeed.Length == 0;
        return endsAtWholeUnit && line.EndsWith(lineFeed);
    }

    private static JsonLiteException TooLarge(Origin file, int lineNumber, JsonLimits limits)
    {
        var line = new Origin("line", $"{file.File}:{lineNumber}");
        var problem = InputBytes.TooLarge(line, limits).Message;
        return new JsonLiteException($"{problem} The rest of the file was not read.");
    }
}
