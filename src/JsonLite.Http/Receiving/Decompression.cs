using System.Buffers.Binary;
using System.IO.Compression;
using JsonLite.Documents;

namespace JsonLite.Http.Receiving;

/// <summary>Undoes the codings that a response's Content-Encoding header lists.</summary>
internal static class Decompression
{
    /// <summary>Returns the plain body. Throws if it does not decompress, or if it grows past the size limit.</summary>
    public static byte[] Apply(byte[] body, string contentEncoding, JsonLimits limits)
    {
        // The header lists the codings in the order in which the server applied them.
        var codings = contentEncoding.Split(',', StringSplitOptions.TrimEntries);
        foreach (var coding in Enumerable.Reverse(codings))
        {
            body = Undo(coding, body, limits);
        }

        return body;
    }

    private static byte[] Undo(string coding, byte[] body, JsonLimits limits)
    {
        if (body.Length == 0)
        {
            return body;
        }

        try
        {
            using var plain = Open(coding, body);
            if (plain is null)
            {
                // Servers put all sorts of words in this header, so an unknown one leaves the body as it is.
                return body;
            }

            return InputBytes.FromStream(plain, Exchange.Origin, limits);
        }
        catch (Exception error) when (error is InvalidDataException or InvalidOperationException)
        {
            throw new JsonLiteException(
                $"The response says that it is compressed with {coding}, but it does not decompress.");
        }
    }

    /// <returns>A stream of the plain bytes, or null if the coding is unknown.</returns>
    private static Stream? Open(string coding, byte[] body) => coding.ToUpperInvariant() switch
    {
        "GZIP" or "X-GZIP" => new GZipStream(new MemoryStream(body), CompressionMode.Decompress),
        "DEFLATE" => OpenDeflate(body),
        "BR" => new BrotliStream(new MemoryStream(body), CompressionMode.Decompress),
        _ => null,
    };

    // HTTP's "deflate" should start with a zlib header, but some servers leave that out.
    private static Stream OpenDeflate(byte[] body)
    {
        if (HasZLibHeader(body))
        {
            return new ZLibStream(new MemoryStream(body), CompressionMode.Decompress);
        }

        return new DeflateStream(new MemoryStream(body), CompressionMode.Decompress);
    }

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
