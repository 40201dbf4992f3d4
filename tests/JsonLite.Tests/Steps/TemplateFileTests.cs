namespace JsonLite.Tests.Steps;

/// <summary>Schema and baseline files "with variables".</summary>
public class TemplateFileTests : StepTest
{
    private const string Order = """{"id": 7, "name": "say \"*\"", "etag": "a", "line": {"order": 7}}""";
    private const string Start = "Given I remember \"id\" as \"id\"\nAnd I remember \"name\" as \"name\"\n";

    public TemplateFileTests()
    {
        Respond(Order);
        Folder.Write("Baselines/order.json", """
            {
              "id": ${id}, // ${unknown} is fine in a comment
              "name": "${name}",
              "etag": "b",
              "line": { "order": ${id} }
            }
            """);
    }

    [Theory]
    [InlineData("differs from \"order.json\" with variables only in etag")]
    [InlineData("differs from \"order.json\" with variables exactly in:\n| etag | str |")]
    public Task A_baseline_is_filled_in(string rest) => Passes($"{Start}Then the response {rest}");

    [Fact]
    public async Task A_failure_has_the_lines_of_the_file_and_keeps_the_words()
    {
        await Verify(await Fails(Start + "Then the response equals \"order.json\" with variables"));

        Assert.False(Folder.Has("Baselines/order.received.json"));
    }

    [Theory]
    [InlineData("line.jsl", """{"order": ${id}}""")]
    [InlineData("line.json", """{"order": {"!minimum": ${id}}}""")]
    [InlineData("line.jsd", """{"order": "int:${id}:${id}"}""")]
    [InlineData("line.schema.json", """{"properties": {"order": {"const": ${id}}}}""")]
    public async Task A_schema_is_filled_in_anew_for_each_step(string name, string schema)
    {
        const string OtherId = """
            Given the response is:
            ```
            {"id": 8, "line": {"order": 7}}
            ```
            And I remember "id" as "id"

            """;
        Folder.Write($"Schemas/{name}", schema);
        var matches = $"Then the response at \"line\" matches schema \"{name}\" with variables\n";

        await Passes(Start + matches + OtherId + matches.Replace("matches", "does not match"));
        Assert.Contains($"to match schema \"{name}\"", await Fails(Start + OtherId + matches));
    }

    [Fact]
    public async Task A_value_does_not_become_a_rule()
    {
        Folder.Write("name.jsd", """{"name": "${rule}", "...": "any"}""");
        Respond("""{"name": "Ada", "rule": "str"}""");

        await Fails("Given I remember \"rule\" as \"rule\"\nThen the response matches schema \"name.jsd\" with variables");
    }

    [Fact]
    public Task A_schema_refers_to_files_beside_it()
    {
        Folder.Write("Schemas/shop/order.jsl", """{"id": ${id}, "line": {"!ref": "line.jsl"}}""");
        Folder.Write("Schemas/shop/line.jsl", """{"order": 7}""");

        return Passes(Start + "Then the response matches schema \"shop/order.jsl\" with variables");
    }

    [Fact]
    public Task A_poll_can_wait_for_such_a_schema()
    {
        Folder.Write("order.jsl", """{"id": ${id}}""");
        Use(new Server(Order));

        return Passes(Start + "When I poll \"/\" for up to 5 seconds until it matches schema \"order.jsl\" with variables");
    }

    [Fact]
    public async Task Without_the_words_a_file_is_literal()
    {
        Folder.Write("text.json", """{"name": "${name}"}""");
        const string Response = "Given the response is:\n```\n{\"name\": \"$${name}\"}\n```\n";

        await Passes(Start + Response + "Then the response equals \"text.json\"\nAnd the response matches schema \"text.json\"");
        await Fails(Start + Response + "Then the response equals \"text.json\" with variables");
    }

    [Fact]
    public async Task A_baseline_whose_words_were_forgotten_is_told_so()
    {
        const string Advice = "write \"with variables\" after its name";
        Folder.Write("text.json", """{"name": "${name}"}""");

        Assert.Contains(Advice, await Refuses("Then the response equals \"order.json\""));
        Assert.Contains(Advice, await Fails("Then the response equals \"text.json\""));
    }

    [Fact]
    public async Task An_unknown_variable_is_an_error() =>
        Assert.StartsWith("Unknown variable \"id\"", await Refuses("Then the response equals \"order.json\" with variables"));
}
