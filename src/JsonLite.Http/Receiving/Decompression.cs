using System.Buffers.Binary;
using System.IO.Compression;
using JsonLite.Documents;

namespace JsonLite.Http.Receiving;

/// <summary>Undoes the codings that a response's Content-Encoding header lists.</summary>
internal static class Decompression
{
    /// <summary>What servers write in the header for a body that has no coding, besides a charset.</summary>
    private static readonly string[] WordsForNone = ["", "identity", "none", "binary", "7bit", "8bit"];

    /// <summary>
    /// Gives the exchange its plain body, or else names the coding that cannot be undone. Throws if the body does not
    /// decompress, was cut short or grows past the size limit.
    /// </summary>
    public static Exchange Apply(Exchange exchange, JsonLimits limits)
    {
        // The header lists the codings in the order in which the server applied them.
        var header = exchange.Headers.ValueOf(Header.ContentEncoding) ?? "";
        var codings = header.Split(',', StringSplitOptions.TrimEntries);
        foreach (var coding in Enumerable.Reverse(codings))
        {
            if (exchange.Body.Length == 0)
            {
                return exchange;
            }

            var plain = Undo(coding, exchange.Body, limits);
            if (plain is not null)
            {
                exchange = exchange with { Body = plain };
            }
            else if (IsStillOn(exchange, coding))
            {
                return exchange with { UndecodedCoding = coding };
            }
        }

        return exchange;
    }

    // Servers put all sorts of words in this header, so an unknown one is not believed of a body that is plain JSON.
    private static bool IsStillOn(Exchange exchange, string unknownCoding)
    {
        if (WordsForNone.Contains(unknownCoding, StringComparer.OrdinalIgnoreCase) || Charsets.IsKnown(unknownCoding))
        {
            return false;
        }

        return !JsonBody.TryParse(exchange.Body, Charsets.Find(exchange), out _);
    }

    /// <returns>Null if the coding is unknown.</returns>
    private static byte[]? Undo(string coding, byte[] body, JsonLimits limits) => coding.ToUpperInvariant() switch
    {
        "GZIP" or "X-GZIP" => UndoGzip(coding, body, limits),
        "DEFLATE" => UndoDeflate(coding, body, limits),
        "BR" => UndoBrotli(coding, body, limits),
        _ => null,
    };

    // After a whole gzip member .NET looks for another. A byte that cannot start one makes it stop there.
    private static byte[] UndoGzip(string coding, byte[] body, JsonLimits limits)
    {
        var input = new CompressedInput(body, padding: [0]);
        using var plain = new GZipStream(input, CompressionMode.Decompress);
        return ReadWhole(plain, input, coding, limits);
    }

    private static byte[] UndoDeflate(string coding, byte[] body, JsonLimits limits)
    {
        var input = new CompressedInput(body, padding: []);

        // HTTP's "deflate" should start with a zlib header, but some servers leave that out.
        using Stream plain = HasZLibHeader(body)
            ? new ZLibStream(input, CompressionMode.Decompress)
            : new DeflateStream(input, CompressionMode.Decompress);
        return ReadWhole(plain, input, coding, limits);
    }

    private static byte[] UndoBrotli(string coding, byte[] body, JsonLimits limits)
    {
        var input = new CompressedInput(body, padding: []);
        using var plain = new BrotliStream(input, CompressionMode.Decompress);
        return ReadWhole(plain, input, coding, limits);
    }

    private static byte[] ReadWhole(Stream plain, CompressedInput input, string coding, JsonLimits limits)
    {
        try
        {
            var bytes = InputBytes.FromStream(plain, Exchange.Origin, limits);
            if (input.HasRunOut)
            {
                throw CutShort(coding);
            }

            return bytes;
        }
        catch (Exception error) when (error is InvalidDataException or InvalidOperationException or IOException)
        {
            // Then all of the body was sound, and it was the padding that did not fit.
            if (input.HasLeftBody)
            {
                throw CutShort(coding);
            }

            throw new JsonLiteException(
                $"The response says that it is compressed with {coding}, but it does not decompress.");
        }
    }

    private static JsonLiteException CutShort(string coding) => new(
        $"The response's body was cut short: it is compressed with {coding}, and stops before the end of that data. "
        + "The server may not have closed its compressing stream.");

    // In RFC 1950 the low bits of the first byte name the method, and the first two bytes are their own checksum.
    private static bool HasZLibHeader(byte[] body)
    {
        const int MethodBits = 0x0F;
        const int DeflateMethod = 8;
        const int ChecksumDivisor = 31;

        if (!BinaryPrimitives.TryReadUInt16BigEndian(body, out var header))
        {
            return false;
        }

        var method = body[0] & MethodBits;
        return method == DeflateMethod && header % ChecksumDivisor == 0;
    }
}
