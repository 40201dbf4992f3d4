using System.IO.Compression;
using JsonLite.Tests.Steps;
using Microsoft.AspNetCore.Http;

namespace JsonLite.Tests.Input;

public class LimitTests : StepTest
{
    private const string Get = "When I send a GET request to \"/\"\n";
    private const string Recursive = """{"!defs": {"n": {"!items": {"!ref": "#n"}}}, "!ref": "#n"}""";

    private static string Nested(int depth, string inside = "") => new string('[', depth) + inside + new string(']', depth);

    [Fact]
    public async Task The_depth_limit_is_named_and_can_be_set()
    {
        var schema = LiteSchema.Parse(Recursive);
        Assert.True(schema.IsMatch(Nested(512)));
        var error = Assert.Throws<JsonLiteException>(() => schema.IsMatch(Nested(513)));
        Assert.Contains("limit of 512 levels", error.Message);

        var withMoreRoom = LiteSchema.Parse(Recursive, options: new() { Limits = new() { MaxDepth = 600 } });
        Assert.True(withMoreRoom.IsMatch(Nested(600)));

        Respond(Nested(513));
        Assert.Contains("limit of 512 levels", await Refuses("Then the response at \"$\" has 1 item"));
        Folder.Write("jsonlite.json", """{"maxDepth": 600}""");
        await Passes("Then the response at \"$\" has 1 item");
    }

    [Fact]
    public void The_deepest_allowed_document_is_reported_on_a_small_stack()
    {
        static void Report()
        {
            var match = LiteSchema.Parse(Recursive).Check(Nested(511, "1"));
            Assert.Contains("but found 1 mismatch", match.ToString());

            var diff = JsonDiff.Compare(Nested(511, "1"), Nested(511, "2"), new() { Unordered = ["$", "$..*"] });
            Assert.Contains("but found 1 difference", diff.ToString());
        }

        Exception error = null;
        var thread = new Thread(() => error = Record.Exception(Report), maxStackSize: 1024 * 1024);
        thread.Start();
        thread.Join();
        Assert.Null(error);
    }

    [Fact]
    public void With_no_depth_limit_the_stack_still_does_not_overflow()
    {
        var limits = new JsonLimits { MaxDepth = int.MaxValue };
        var options = new SchemaOptions { Limits = limits };
        var deep = Nested(1_000_000, "1");
        Action[] uses =
        [
            () => LiteSchema.Parse(deep, options: options),
            () => LiteSchema.Parse(Recursive, options: options).Check(deep),
            () => LiteSchema.Parse("""{"!uniqueItems": true}""", options: options).Check($"[1, {deep}]"),
            () => LiteSchema.Parse("null", options: options).Check(deep).ToKeyMap(),
            () => JsonDiff.Compare(deep, deep.Replace("1", "2"), new() { Limits = limits }),
            () => LiteSchema.Infer(deep, limits: limits),
        ];

        Assert.All(uses, use =>
        {
            var error = Assert.ThrowsAny<JsonLiteException>(use);
            Assert.Contains("nested too deeply", error.Message);
        });
    }

    [Fact]
    public void A_regex_that_would_fill_the_memory_is_refused()
    {
        var error = Assert.Throws<SchemaException>(() => LiteSchema.Parse("""{"!pattern": "(a?){1000000000}"}"""));

        Assert.Contains("a million times", error.Message);
    }

    [Fact]
    public void The_size_limit_counts_bytes()
    {
        var schema = LiteSchema.Parse("null", options: new() { Limits = new() { MaxBytes = 6 } });

        Assert.True(schema.IsMatch("\"éé\""));
        var error = Assert.Throws<JsonLiteException>(() => schema.IsMatch("\"ééé\""));
        Assert.Contains("limit of 6 bytes", error.Message);
    }

    [Fact]
    public async Task An_endless_response_stops_at_the_limit()
    {
        Folder.Write("jsonlite.json", """{"maxBytes": 1048576}""");
        Use(new Server(async context =>
        {
            while (!context.RequestAborted.IsCancellationRequested)
            {
                await context.Response.WriteAsync(new string(' ', 65536));
            }
        }));
        Assert.StartsWith("The response is larger than the limit of 1 MiB.", await Refuses(Get));
    }

    [Fact]
    public async Task A_highly_compressed_response_stops_at_the_limit()
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(new byte[8 << 20]);
        }

        Folder.Write("jsonlite.json", """{"maxBytes": 1048576}""");
        Use(new Server(packed.ToArray(), headers: "Content-Encoding: gzip"));
        Assert.StartsWith("The response is larger than the limit of 1 MiB.", await Refuses(Get));
    }

    [Fact]
    public async Task A_response_that_breaks_off_is_not_checked()
    {
        Use(new Server(async context =>
        {
            context.Response.ContentLength = 5;
            await context.Response.WriteAsync("12");
        }));
        await Refuses(Get + "Then the response at \"$\" is 12");
    }
}
