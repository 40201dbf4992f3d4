using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace JsonLite.Tests.CommandLine;

public sealed class OpenApiCommandTests : IDisposable
{
    private const string JsonHeader = """{"name": "content-type", "value": "application/json"}""";

    private readonly TempFolder _folder = new();

    public OpenApiCommandTests() => _folder.Write("api.yaml", """
        openapi: 3.0.3
        paths:
          /name:
            get:
              responses:
                200: {content: {application/json: {schema: {enum: [é]}}}}
                304: {description: Not modified}
                302: {description: Moved}
          /broken:
            get: {responses: {200: {$ref: "#/gone"}}}
        """);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Bodies_are_read_as_browsers_and_proxies_write_them()
    {
        var utf8 = "\"é\""u8.ToArray();
        var outcome = Run(
            ["--format", "json", "--strict"],
            Entry("""{"text": "\"é\""}"""),
            Entry("""{"text": "\"é\"", "mimeType": "application/json; charset=utf-8"}""", headers: ""),
            Entry("""{"text": "\"é\""}""", """{"name": "Content-Type", "value": "application/json; charset=iso-8859-1"}"""),
            Entry("""{"text": "\"é\""}""", JsonHeader + """, {"name": "content-encoding", "value": "zstd"}, {"name": ":status", "value": "200"}"""),
            Entry(Base64(utf8)),
            Entry(Base64(utf8), JsonHeader + """, {"name": "Content-Encoding", "value": "gzip"}"""),
            Entry(Base64(Gzip(utf8)), JsonHeader + """, {"name": "Content-Encoding", "value": "gzip"}"""),
            Entry(Base64(Encoding.Latin1.GetBytes("\"é\"")), """{"name": "Content-Type", "value": "application/json; charset=iso-8859-1"}"""),
            Entry("""{"text": "from the cache \udc80 \\ud800", "size": 20}""", status: 304),
            Entry("""{"size": -1, "mimeType": "x-unknown"}""", headers: "", status: 302));

        Assert.Equal(Enumerable.Repeat(true, 10), Matches(outcome));
        Assert.Equal(0, outcome.ExitCode);
    }

    [Fact]
    public void Each_entry_has_a_line_in_order_whatever_is_wrong_with_it()
    {
        var outcome = Run(
            ["--format", "json"],
            Entry("""{"text": "7"}"""),
            Entry("""{"text": "{"}"""),
            Entry("""{"size": 0}"""),
            Entry("""{"mimeType": "x-unknown"}""", headers: "", status: 0),
            Entry("{}", url: "http://localhost/broken"),
            Entry("""{"text": "!", "encoding": "base64"}"""),
            Entry("{}", url: "data:image/png;base64,AAAA"),
            """{"request": {"method": "GET"}}""",
            "7",
            Entry("""{"text": "\"é\""}"""));

        Assert.Equal([.. Enumerable.Repeat(false, 9), true], Matches(outcome));
        Assert.Contains("traffic.har:9:2: Entry 8 is not valid HAR: it has no \"url\".", outcome.Error);
        Assert.Equal(2, outcome.ExitCode);
    }

    [Theory]
    [InlineData("""{"size": 4}""")]
    [InlineData("""{"size": 4, "text": ""}""")]
    [InlineData("""{"size": -1}""")]
    public void A_body_that_was_not_recorded_is_a_warning(string content)
    {
        var outcome = Run([], Entry(content));

        Assert.Contains("warning: entry 1 of traffic.har: api.yaml:6: The body was not recorded", outcome.Error);
        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(1, Run(["--strict"], Entry(content)).ExitCode);
    }

    [Fact]
    public Task A_report_shows_each_failure_with_its_secrets_masked_and_then_the_count() => Verify(Run(
        ["--base-url", "http://localhost/api", "--except", "/health"],
        Entry("""{"text": "\"é\""}""", url: "http://localhost/api/name"),
        Entry("""{"text": "{\"password\": \"made-up-secret\"}"}""", url: "http://localhost/api/name?access_token=made-up-token"),
        Entry("{}", url: "http://localhost/api/health"),
        Entry("{}", url: "http://localhost/site.css"),
        Entry("{}", url: "http://localhost:81/api/name")).ToString());

    [Fact]
    public void A_run_that_checks_nothing_is_an_error()
    {
        Assert.Equal("error: Nothing was checked: the recording has no entries.\n(exit code 2)", Run([]).ToString());
        Assert.Equal(2, Run(["--except", "*"], Entry("{}")).ExitCode);
    }

    [Theory]
    [InlineData("\n{\"log\": {\"version\": \"1.2\"}}", "traffic.har:2:2: This is no HAR file")]
    [InlineData("[]", "traffic.har:1:1: This is no HAR file")]
    [InlineData("openapi: 3.0.0", "The HAR file \"traffic.har\" is not valid JSON at line 1")]
    public void A_file_that_is_no_har_gets_the_cause_and_the_line(string text, string words)
    {
        _folder.Write("traffic.har", text);

        var outcome = Shell.JsonLite(_folder, ["openapi", "api.yaml", "traffic.har"]);

        Assert.Contains(words, outcome.Error);
        Assert.Equal(2, outcome.ExitCode);
    }

    private static string Entry(string content, string headers = JsonHeader, int status = 200, string url = "http://localhost/name") =>
        $$"""{"request": {"method": "GET", "url": "{{url}}"}, "response": {"status": {{status}}, "headers": [{{headers}}], "content": {{content}} } }""";

    private static string Base64(byte[] bytes) => JsonSerializer.Serialize(new { text = bytes, encoding = "base64" });

    private static byte[] Gzip(byte[] bytes)
    {
        using var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return compressed.ToArray();
    }

    private static IEnumerable<bool> Matches(Outcome outcome) =>
        outcome.Out.TrimEnd().Split('\n').Select(line => (bool)JsonNode.Parse(line)["match"]);

    // Fiddler starts its files with a byte order mark.
    private Outcome Run(string[] options, params string[] entries)
    {
        _folder.Write("traffic.har", "\uFEFF{\"log\": {\"entries\": [\n" + string.Join(",\n", entries) + "]}}");
        return Shell.JsonLite(_folder, ["openapi", "api.yaml", "traffic.har", .. options]);
    }
}
