using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using FluentAssertions;
using FluentAssertions.Execution;
using RestSharp;
using Xunit.Sdk;

namespace JsonLite.Tests.Assertions;

public sealed class AssertionTests : IDisposable
{
    private const string Order = """{"id": 7, "tags": ["a"]}""";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    private static string Failure(Action assertion) => Assert.Throws<XunitException>(assertion).Message.ReplaceLineEndings("\n");

    [Fact]
    public async Task Every_kind_of_subject_passes_and_fails()
    {
        using var server = new Server(Order);
        using var rest = new RestClient(server.Url);
        using var http = new HttpClient();
        using var message = await http.GetAsync(server.Url);
        using var document = JsonDocument.Parse(Order);
        var bytes = Encoding.UTF8.GetBytes(Order);
        object[] subjects =
        [
            await rest.ExecuteAsync(new RestRequest()),
            new RestResponse { Content = Order },
            message,
            message.Content,
            Order,
            bytes,
            bytes.AsMemory(),
            new ReadOnlyMemory<byte>(bytes),
            document,
            document.RootElement,
            JsonNode.Parse(Order),
            new { Id = 7, Tags = new[] { "a" } },
        ];

        foreach (var subject in subjects)
        {
            subject.Should().MatchLiteSchema(Order)
                .And.MatchDslSchema("""{"id": "int", "tags": ["str", "..."]}""")
                .And.NotMatchLiteSchema("[]")
                .And.BeSameJsonAs(subject);
            Assert.Contains("\"id\": 7,  <- expected 8", Failure(() => subject.Should().MatchLiteSchema("""{"id": 8}""")));
            Assert.Contains("but it does.", Failure(() => subject.Should().NotMatchLiteSchema(Order)));
        }

        Assert.Equal(Order, await message.Content.ReadAsStringAsync());
    }

    [Fact]
    public void Subjects_with_assertions_of_their_own_keep_them()
    {
        Order.Should().MatchLiteSchema(new { id = 7 }).And.StartWith("{");
        Encoding.UTF8.GetBytes(Order).Should().MatchLiteSchema(new { id = 7 }).And.NotBeEmpty();
        JsonNode.Parse(Order).AsObject().Should().MatchLiteSchema(new { id = 7 }).And.ContainKey("id");
        JsonNode.Parse("[1]").AsArray().Should().MatchDslSchema(new[] { "int" }).And.HaveCount(1);
        new HttpResponseMessage { Content = new StringContent(Order) }.Should().MatchLiteSchema(new { id = 7 }).And.NotBeNull();
    }

    [Fact]
    public void Every_kind_of_schema_passes_and_fails()
    {
        object[] schemas =
        [
            LiteSchema.Parse("""{"id": 7}"""),
            """ {"id": 7}""",
            "// Ours\n{\"id\": 7}",
            new { Id = 7 },
            JsonNode.Parse("""{"id": 7}"""),
            _folder.Write("a.jsd", """{"id": "int:7:7", "...": "any"}"""),
        ];

        foreach (var schema in schemas)
        {
            Order.Should().MatchLiteSchema(schema);
            Failure(() => """{"id": 8}""".Should().MatchLiteSchema(schema));
        }
    }

    [Fact]
    public Task Braces_and_placeholders_in_the_data_survive()
    {
        var body = """{"template": "Hello {0}, {reason} {{name}} {context:x}", "empty": {}}""";
        var schema = """{"template": "str:{reason}", "empty": "str"}""";

        var failure = Failure(() => body.Should().MatchDslSchema(schema, "customers read {0}", "the {greeting}"));

        return Verify(failure);
    }

    [Fact]
    public async Task A_failure_names_the_variable_and_the_request_and_masks_credentials()
    {
        using var server = new Server("""{"echo": "Bearer made-up-token"}""");
        using var client = new RestClient(server.Url);
        var order = await client.ExecuteAsync(new RestRequest("/orders/7").AddHeader("Authorization", "Bearer made-up-token"));

        var lines = Failure(() => order.Should().MatchLiteSchema(new { echo = 1 })).Split('\n');

        Assert.Equal("Expected order to match the schema, but found 1 mismatch.", lines[0]);
        Assert.Equal($"GET {server.Url}/orders/7 -> 200 OK", lines[1]);
        Assert.DoesNotContain("made-up", string.Concat(lines));
    }

    [Fact]
    public void A_scope_collects_every_failure()
    {
        var first = "1";
        var second = "<html>";
        using var scope = new AssertionScope();

        first.Should().MatchLiteSchema("2").And.BeSameJsonAs("3");
        second.Should().NotMatchLiteSchema("2", "we say so");
        var headlines = scope.Discard().Select(failure => failure.Split('\n')[0].TrimEnd());

        Assert.Equal(
        [
            "Expected first to match the schema, but found 1 mismatch.",
            "Expected first to equal the expected JSON, but found 1 difference.",
            "Expected second not to match the schema because we say so, but it could not be checked.",
        ],
        headlines);
    }

    [Fact]
    public async Task What_is_not_json_fails_negated_checks_too()
    {
        using var socket = Server.Refusing(out var url);
        using var refused = new RestClient(url);
        var disposed = new HttpResponseMessage { Content = new StringContent("1") };
        disposed.Dispose();
        (object Subject, string Cause)[] cases =
        [
            (null, "null reference"),
            ("", "is empty"),
            ("<html>", "looks like HTML"),
            (default(JsonElement), "undefined"),
            (Task.FromResult(1), "Await it"),
            (new ValueTask<int>(1), "Await it"),
            (new { inner = Newtonsoft.Json.Linq.JObject.Parse("{}") }, "Newtonsoft"),
            ((Func<int>)(() => 1), "delegate"),
            ((1, 2), "public fields"),
            (new StringBuilder("1"), "ToString()"),
            (new RestResponse { Content = "1", ResponseStatus = ResponseStatus.TimedOut }, "timed out"),
            (await refused.ExecuteAsync(new RestRequest()), "The request got no response"),
            (new HttpResponseMessage(), "is empty"),
            (disposed, "disposed"),
        ];

        foreach (var (subject, cause) in cases)
        {
            Assert.Contains(cause, Failure(() => subject.Should().NotMatchLiteSchema("\"other\"")));
            Assert.Contains(cause, Failure(() => subject.Should().MatchLiteSchema("null")));
            Assert.Contains(cause, Failure(() => "1".Should().BeSameJsonAs(subject)));
        }
    }

    [Fact]
    public void A_broken_or_missing_schema_satisfies_no_negation()
    {
        Assert.Throws<SchemaException>(() => Order.Should().NotMatchLiteSchema("""{"!tpye": "array"}"""));
        Assert.Contains("The schema \"gone.jsl\" was not found.", Failure(() => Order.Should().NotMatchLiteSchema("gone.jsl")));
        Assert.Contains("is no schema", Failure(() => Order.Should().NotMatchLiteSchema(new FileInfo("gone.jsl"))));
    }

    [Fact]
    public void A_baseline_failure_leaves_a_received_file_and_offers_the_call()
    {
        var baseline = _folder.Write("order.json", """{"id": 1, "tags": ["b"]}""");
        Assert.EndsWith("\"id\", \"$.tags[0]\")", Failure(() => Order.Should().DifferFromBaselineOnlyIn(baseline, "id")));
        Assert.True(_folder.Has("order.received.json"));
        Failure(() => Order.Should().MatchBaseline(baseline));

        Order.Should().DifferFromBaselineOnlyIn(baseline, "id", "$.tags[0]")
            .And.MatchBaseline(baseline, new DiffOptions { OnlyIn = ["tags"], Tolerance = 6 });
        Assert.False(_folder.Has("order.received.json"));
        Assert.Contains("was not found", Failure(() => Order.Should().MatchBaseline(_folder.PathOf("gone.json"))));
    }
}
