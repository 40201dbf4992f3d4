using System.IO.Compression;
using System.Text;
using System.Text.Json;
using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Input;

/// <summary>JSON as people and servers really write it, through the library and the steps.</summary>
public class SavedFileTests : StepTest
{
    private const string Clean = "{\n  \"name\": \"Zoë €\",\n  \"list\": [1]\n}\n";
    private const string Get = "When I send a GET request to \"/\"\n";
    private const string Checks = "Then the response matches schema \"a.json\"\nAnd the response equals \"a.json\"";

    private static readonly Dictionary<string, byte[]> Encodings = new()
    {
        ["byte order mark"] = [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(Clean)],
        ["CRLF"] = Encoding.UTF8.GetBytes(Clean.ReplaceLineEndings("\r\n")),
        ["UTF-16"] = [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Clean)],
        ["UTF-16, big end first"] = [.. Encoding.BigEndianUnicode.Preamble, .. Encoding.BigEndianUnicode.GetBytes(Clean)],
        ["UTF-16 with no mark"] = Encoding.Unicode.GetBytes(Clean),
    };

    private static readonly byte[] Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252).GetBytes(Clean);

    public static TheoryData<string> EncodingNames => [.. Encodings.Keys];

    [Theory]
    [MemberData(nameof(EncodingNames))]
    public async Task An_encoding_is_read_as_the_clean_form(string name)
    {
        var bytes = Encodings[name];
        Assert.True(JsonDiff.Compare(Clean, bytes).IsMatch);

        var schema = LiteSchema.Load(Folder.Write("a.json", bytes));
        var mismatch = Assert.Single(schema.Check(Clean.Replace("1", "2")).Mismatches);
        Assert.Equal(3, mismatch.Line);

        Use(new Server(bytes));
        await Passes(Get + Checks);
    }

    [Theory]
    [InlineData("application/json; charset=\"utf-8\"", false)]
    [InlineData("application/json;charset=utf8", false)]
    [InlineData("application/json; Charset=Windows-1252", true)]
    [InlineData("application/json; charset=\"windows-1252\"; v=1", true)]
    public async Task A_declared_charset_is_decoded(string contentType, bool isWindows1252)
    {
        Folder.Write("a.json", Clean);
        Use(new Server(isWindows1252 ? Windows1252 : Encoding.UTF8.GetBytes(Clean), 200, contentType));
        await Passes(Get + Checks);
    }

    [Theory]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public async Task Declared_UTF_32_is_not_taken_for_UTF_16(string charset)
    {
        Folder.Write("a.json", Clean);
        Use(new Server(Encoding.GetEncoding(charset).GetBytes(Clean), 200, $"application/json; charset={charset}"));
        await Passes(Get + Checks);
    }

    [Theory]
    [InlineData("application/json", "at line 2, column 14: the byte 0xEB is not valid UTF-8")]
    [InlineData("application/json; charset=us-ascii", "not valid us-ascii")]
    [InlineData("application/json; charset=klingon", "unknown charset \"klingon\"")]
    public async Task Bytes_that_do_not_decode_are_never_replaced(string contentType, string message)
    {
        Use(new Server(Windows1252, 200, contentType));
        Assert.Contains(message, await Refuses(Get + "Then the response at \"list\" has 1 item"));
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("deflate")]
    [InlineData("raw deflate")]
    [InlineData("br")]
    public async Task A_compressed_response_is_decompressed(string coding)
    {
        var header = $"Content-Encoding: {coding.Replace("raw ", "")}";
        var packed = new MemoryStream();
        using (var stream = Compressor(coding, packed))
        {
            stream.Write(Encoding.UTF8.GetBytes(Clean));
        }

        Folder.Write("a.json", Clean);
        Use(new Server(packed.ToArray(), headers: header));
        await Passes(Get + Checks);

        Use(new Server([0xFF, 0xFF, 0xFF, 0xFF], headers: header));
        Assert.Contains("does not decompress", await Refuses(Get));
    }

    private static Stream Compressor(string coding, Stream target) => coding switch
    {
        "gzip" => new GZipStream(target, CompressionMode.Compress),
        "deflate" => new ZLibStream(target, CompressionMode.Compress),
        "raw deflate" => new DeflateStream(target, CompressionMode.Compress),
        "br" => new BrotliStream(target, CompressionMode.Compress),
        _ => throw new ArgumentOutOfRangeException(nameof(coding)),
    };

    [Theory]
    [InlineData("[1] // note", "comments are not JSON")]
    [InlineData("/* note */ [1]", "comments are not JSON")]
    [InlineData("[1,]", "a trailing comma is not JSON")]
    public async Task What_people_add_is_fine_in_their_files_and_fails_in_a_response(string text, string cause)
    {
        Folder.Write("a.json", text);
        Respond("[1]");
        await Passes(Checks);
        Respond(text);
        Assert.Contains(cause, await Refuses(Checks));
    }

    [Theory]
    [InlineData("{\n “a”: 1}", "line 2, column 2: curly quotes")]
    [InlineData("{\"é\": 'b'}", "line 1, column 7: single quotes")]
    [InlineData("[None]", "column 2: None is not JSON; write null")]
    [InlineData("[1, NaN]", "column 5: NaN is not a JSON number")]
    [InlineData("[-Infinity]", "column 2: -Infinity is not")]
    [InlineData("{} {}", "column 4: there is more text after the JSON value")]
    [InlineData("1 2", "column 3: there is more text after the JSON value")]
    [InlineData("[1 2]", "column 4")]
    [InlineData("{\"a\": 1 \"b\": 2}", "column 9: a comma or colon is missing")]
    [InlineData("{a: 1}", "column 2: text and keys need double quotes")]
    [InlineData("{\"a\": [1", "the text ends before the JSON value does")]
    [InlineData("[\"a", "the text ends inside a string")]
    [InlineData("[\"\\d\"]", "a backslash starts no valid escape")]
    [InlineData("[\"\\ud800\"]", "half of a surrogate pair")]
    [InlineData("[\u00A01]", "no-break space")]
    [InlineData(" \r\n", "is empty")]
    [InlineData("{\"a\": 1,\n \"\\u0061\": 1}", "has the repeated key \"a\" at line 2, column 2")]
    public void Text_that_is_not_json_gets_its_cause_place_and_side(string text, string message)
    {
        var document = Assert.Throws<JsonLiteException>(() => JsonDiff.Compare("1", text));
        var baseline = Assert.Throws<JsonLiteException>(() => JsonDiff.Compare(text, "1"));

        Assert.StartsWith("The document ", document.Message);
        Assert.Contains(message, document.Message);
        Assert.Equal(document.Message.Replace("The document", "The baseline"), baseline.Message);
        Assert.Throws<JsonLiteException>(() => LiteSchema.Parse("null").IsMatch(text));
        Assert.Throws<SchemaException>(() => LiteSchema.Parse(text));
    }

    [Fact]
    public void A_parsed_value_with_bytes_that_are_not_utf8_is_an_error()
    {
        byte[] latin1 = [.. "\"caf"u8, 0xE9, .. "\""u8];
        using var document = JsonDocument.Parse(latin1);

        var error = Assert.Throws<JsonLiteException>(() => LiteSchema.Parse("null").IsMatch(document));

        Assert.Contains("not valid UTF-8", error.Message);
    }
}
