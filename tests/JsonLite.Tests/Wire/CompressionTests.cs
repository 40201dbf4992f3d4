using System.IO.Compression;
using System.Text;
using FluentAssertions;
using JsonLite.Http;
using JsonLite.Http.Receiving;
using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Wire;

public class CompressionTests : StepTest
{
    private const string Get = "When I send a GET request to \"/\"\n";

    private static readonly byte[] Order = """{"id": 7, "tags": ["a", "a", "a", "a", "a", "a"]}"""u8.ToArray();
    private static readonly byte[] Zstandard = [0x28, 0xB5, 0x2F, 0xFD, .. "garbage"u8];

    public static TheoryData<string, CompressionLevel> Formats
    {
        get
        {
            var formats = new TheoryData<string, CompressionLevel>();
            foreach (var format in new[] { "gzip", "zlib", "raw", "br" })
            {
                formats.Add(format, CompressionLevel.NoCompression);
                formats.Add(format, CompressionLevel.Optimal);
            }

            return formats;
        }
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_body_is_broken_wherever_it_is_cut(string format, CompressionLevel level)
    {
        var whole = Compress(format, Order, level);
        Assert.Equal(Order, Receive(CodingOf(format), whole).ReadBody());
        for (var length = 1; length < whole.Length; length++)
        {
            Assert.Contains("was cut short", Receive(CodingOf(format), whole[..length]).Failure);
        }
    }

    // The decompressors read 8 KB or 64 KB at a time, and the end of the data may fall on the end of such a piece.
    [Theory]
    [InlineData("gzip", 8192)]
    [InlineData("zlib", 8192)]
    [InlineData("raw", 8192)]
    [InlineData("br", 65520)]
    public void The_end_is_found_at_the_edge_of_a_buffer(string format, int edge)
    {
        var noise = new byte[edge + 20];
        new Random(1).NextBytes(noise);
        for (var length = edge - 40; length < noise.Length; length++)
        {
            var whole = Compress(format, noise[..length]);
            Assert.Equal(length, Receive(CodingOf(format), whole).ReadBody().Length);
            Assert.NotNull(Receive(CodingOf(format), whole[..^1]).Failure);
        }
    }

    [Fact]
    public void A_later_gzip_member_must_be_whole_too()
    {
        var first = Compress("gzip", "[1,"u8.ToArray());
        byte[] both = [.. first, .. Compress("gzip", "2]"u8.ToArray())];
        Assert.Equal("[1,2]", Encoding.UTF8.GetString(Receive("gzip", both).ReadBody()));
        for (var length = first.Length + 1; length < both.Length; length++)
        {
            Assert.Contains("was cut short", Receive("gzip", both[..length]).Failure);
        }
    }

    [Fact]
    public void Each_of_several_codings_must_be_whole()
    {
        var inner = Compress("gzip", Order);
        Assert.Equal(Order, Receive("gzip, identity, br", Compress("br", inner)).ReadBody());
        Assert.Contains("with gzip", Receive("gzip, br", Compress("br", inner[..^4])).Failure);
        Assert.Contains("with br", Receive("gzip, br", Compress("br", inner)[..^1]).Failure);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void Bytes_after_a_whole_body_and_a_body_of_nothing_are_no_cut(string format, CompressionLevel level)
    {
        Assert.Equal(Order, Receive(CodingOf(format), [.. Compress(format, Order, level), .. "\r\n"u8]).ReadBody());
        Assert.Empty(Receive(CodingOf(format), Compress(format, [], level)).ReadBody());
        Assert.Empty(Receive(CodingOf(format), []).ReadBody());
    }

    [Fact]
    public async Task A_cut_body_fails_its_step_and_any_assertion()
    {
        var server = Use(new Server(Compress("gzip", Order)[..^8], headers: "Content-Encoding: gzip"));
        using var response = await Keep(new HttpClient()).GetAsync(server.Url);

        Assert.StartsWith("The response's body was cut short: it is compressed with gzip", await Refuses(Get));
        var error = Assert.ThrowsAny<Exception>(() => response.Should().MatchLiteSchema("""{"id": 7}"""));
        Assert.Contains("was cut short", error.Message);
        Assert.ThrowsAny<Exception>(() => response.Should().NotMatchLiteSchema("""{"id": 8}"""));
    }

    [Fact]
    public async Task A_coding_that_is_not_decoded_is_named_and_its_bytes_are_not_shown()
    {
        Use(new Server(Zstandard, headers: "Content-Encoding: zstd"));
        const string Pasted = "Given the request header \"Accept-Encoding\" is \"gzip, deflate, br, zstd\"\n" + Get;

        await Passes(Pasted + "Then the response status is 200");
        var ofBody = await Refuses(Pasted + "Then the response at \"id\" is absent");
        var ofStatus = await Fails(Pasted + "Then the response status is 201");

        await Verify($"{ofBody}\n\n{ofStatus}");
    }

    [Theory]
    [InlineData("zstd, gzip", "zstd")]
    [InlineData("compress, gzip", "compress")]
    [InlineData("UTF-8, gzip", null)]
    [InlineData("none, gzip", null)]
    public void Only_a_coding_keeps_a_body_from_being_read(string header, string undecoded) =>
        Assert.Equal(undecoded, Receive(header, Compress("gzip", Zstandard)).UndecodedCoding);

    [Fact]
    public void Plain_JSON_is_read_whatever_the_header_says() => Assert.Equal(Order, Receive("zstd", Order).ReadBody());

    private static string CodingOf(string format) => format is "zlib" or "raw" ? "deflate" : format;

    private static Exchange Receive(string coding, byte[] body) =>
        new Exchange { Headers = [new Header("Content-Encoding", coding)] }.WithBody(body, JsonLimits.Default);

    private static byte[] Compress(string format, byte[] plain, CompressionLevel level = CompressionLevel.Fastest)
    {
        var bytes = new MemoryStream();
        Stream compressor = format switch
        {
            "gzip" => new GZipStream(bytes, level),
            "zlib" => new ZLibStream(bytes, level),
            "raw" => new DeflateStream(bytes, level),
            "br" => new BrotliStream(bytes, level),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        compressor.Write(plain);
        compressor.Dispose();
        return bytes.ToArray();
    }
}
