using FluentAssertions;
using Xunit.Sdk;

namespace JsonLite.Tests.Assertions;

public sealed class SchemaDraftTests : IDisposable
{
    private const string Order = """{"id": 7, "tags": ["a"]}""";
    private const string OrderWithTextId = """{"id": "7", "tags": ["a"]}""";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("order.jsl", "order.received.jsl")]
    [InlineData("order.jsd", "order.received.jsd")]
    [InlineData("order.json", "order.received.json")]
    [InlineData("order.schema.json", "order.schema.received.json")]
    public void A_missing_schema_leaves_a_draft_that_checks_the_subject(string name, string draft)
    {
        var schema = _folder.PathOf(name);

        var message = Failure(() => Order.Should().MatchLiteSchema(schema));

        Assert.Contains($"is saved as {_folder.PathOf(draft)}", message);
        Assert.EndsWith($"Review it, and rename it to {name}.", message);

        _folder.Write(name, _folder.Read(draft));
        Order.Should().MatchLiteSchema(schema);
        Assert.Contains("found 1 mismatch", Failure(() => OrderWithTextId.Should().MatchLiteSchema(schema)));
    }

    [Fact]
    public void A_draft_does_not_stand_in_for_the_schema()
    {
        var schema = _folder.PathOf("order.jsl");
        Failure(() => Order.Should().MatchLiteSchema(schema));

        Assert.Contains("was not found", Failure(() => Order.Should().MatchLiteSchema(schema)));
    }

    [Fact]
    public void A_draft_is_removed_once_the_schema_exists()
    {
        _folder.Write("order.received.jsl", Order);

        Order.Should().MatchLiteSchema(_folder.Write("order.jsl", Order));

        Assert.False(_folder.Has("order.received.jsl"));
    }

    [Fact]
    public void A_draft_that_was_copied_to_a_json_file_is_removed()
    {
        _folder.Write("order.received.json", Order);

        Order.Should().MatchLiteSchema(_folder.Write("order.json", Order));

        Assert.False(_folder.Has("order.received.json"));
    }

    [Fact]
    public void A_baseline_keeps_its_received_file_when_it_is_used_as_a_schema()
    {
        var file = _folder.Write("order.json", """{"id": 7}""");
        Failure(() => Order.Should().MatchBaseline(file));

        Order.Should().MatchLiteSchema(file);

        Assert.True(_folder.Has("order.received.json"));
    }

    [Fact]
    public void A_draft_for_an_object_does_not_speak_of_a_response()
    {
        var message = Failure(() => new { Id = 7 }.Should().MatchLiteSchema(_folder.PathOf("order.jsl")));

        Assert.Contains("A schema inferred from the subject is saved as", message);
    }

    [Fact]
    public void A_draft_is_in_the_methods_dialect_if_the_extension_names_none()
    {
        var schema = _folder.PathOf("order.json");

        Failure(() => Order.Should().MatchDslSchema(schema));

        Assert.Contains("\"id\": \"int\"", _folder.Read("order.received.json"));
    }

    [Fact]
    public void A_draft_holds_no_secret()
    {
        using var response = new HttpResponseMessage { Content = new StringContent("""{"made-up-token": 1}""") };
        response.RequestMessage = new HttpRequestMessage(HttpMethod.Get, "/orders?token=made-up-token");

        Failure(() => response.Should().MatchDslSchema(_folder.PathOf("order.jsd")));

        Assert.Contains("\"***\": \"int\"", _folder.Read("order.received.jsd"));
    }

    [Fact]
    public void A_negation_leaves_no_draft()
    {
        var message = Failure(() => Order.Should().NotMatchLiteSchema(_folder.PathOf("order.jsl")));

        Assert.Contains("was not found", message);
        Assert.Empty(Directory.GetFiles(_folder.Path));
    }

    [Fact]
    public void A_subject_that_is_not_json_leaves_no_draft_and_says_why()
    {
        var message = Failure(() => "<html>".Should().MatchLiteSchema(_folder.PathOf("order.jsl")));

        Assert.Contains("was not found", message);
        Assert.Contains("No schema could be inferred.", message);
        Assert.Contains("looks like HTML", message);
        Assert.Empty(Directory.GetFiles(_folder.Path));
    }

    private static string Failure(Action assertion) => Assert.Throws<XunitException>(assertion).Message;
}
