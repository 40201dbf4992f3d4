namespace JsonLite.Tests.Steps;

public class SchemaStepTests : StepTest
{
    private const string Order = """
        { "id": 7, "status": "paid", "items": [{ "sku": "a", "quantity": 1 }, { "sku": "b", "quantity": "2" }], "none": [] }
        """;

    [Fact]
    public async Task A_failure_marks_every_fault_at_its_key()
    {
        Use(new Server("""
            {"id": 7, "status": "payed", "customer": {"name": "Ada"},
             "items": [{"sku": "SKU-00017", "quantity": 1, "price": 12.5}, {"sku": "SKU-00412", "quantity": "2", "price": 9.5}],
             "totl": 31.5}
            """));
        Folder.Write("Schemas/order.jsd", """
            {
              "id": "int",
              "status": "enum:new,paid,shipped",
              "customer": { "name": "str" },
              "items": [
                { "sku": "str", "quantity": "int:1:99", "price": "number" }, "..."
              ],
              "total": "number"
            }
            """);

        await Verify(await Fails("""
            When I send a GET request to "/orders/7"
            Then the response matches schema "order.jsd"
            """));
    }

    [Fact]
    public async Task An_inline_schema_is_reported_with_the_lines_of_the_feature_file()
    {
        await Verify(await Fails("""
            Given the response is:
              ```
              { "id": "7", "tags": ["a", 2] }
              ```
            Then the response matches the DSL schema:
              ```
              {
                "id": "int",
                "tags": ["str", "..."]
              }
              ```
            """));
    }

    [Theory]
    [InlineData("schema", """{"status": "paid"}""", """{"status": "str"}""")]
    [InlineData("the lite schema", """{"id": null}""", """{"id": 8}""")]
    [InlineData("the DSL schema", """{"id": "int", "...": "any"}""", """{"id": "int"}""")]
    [InlineData("the JSON schema", """{"required": ["id"]}""", """{"required": ["total"]}""")]
    public async Task Each_inline_dialect_passes_fails_and_negates(string words, string fitting, string other)
    {
        string Step(string verb, string schema) => $"Then the response {verb} {words}:\n```\n{schema}\n```";
        Respond(Order);

        await Passes(Step("matches", fitting));
        await Fails(Step("matches", other));
        await Passes(Step("does not match", other));
        Assert.Contains("not to match the schema, but it does", await Fails(Step("does not match", fitting)));
    }

    [Fact]
    public async Task A_fields_schema_works_at_a_path()
    {
        const string Schema = """
            the fields schema:
            ```
            {"sku": {"#type": "string"}, "quantity": {"#type": "integer"}}
            ```
            """;
        Respond(Order);

        await Passes($"Then the response at \"items[0]\" matches {Schema}");
        var message = await Fails($"Then the response at \"$.items[*]\" matches {Schema}");

        Assert.Contains("$.items[1].quantity  orders.feature:5", message);
    }

    [Theory]
    [InlineData("missing")]
    [InlineData("none[*]")]
    [InlineData("$..missing")]
    [InlineData("items[?@.sku == 'z']")]
    [InlineData("items[5]")]
    [InlineData("id.deeper")]
    public async Task A_path_that_selects_nothing_fails_even_a_negated_check(string path)
    {
        Respond(Order);
        Folder.Write("anything.jsl", "null");
        Folder.Write("other.jsl", "\"other\"");
        await Fails($"Then the response at \"{path}\" matches schema \"anything.jsl\"");
        await Fails($"Then the response at \"{path}\" does not match schema \"other.jsl\"");
    }

    [Fact]
    public async Task A_negated_check_at_several_values_fails_if_any_matches()
    {
        Respond(Order);
        Folder.Write("item.jsd", """{"sku": "str", "quantity": "int"}""");
        await Passes("""Then the response at "items[1]" does not match schema "item.jsd" """);
        await Fails("""Then the response at "items[*]" does not match schema "item.jsd" """);
    }

    [Theory]
    [InlineData("matches")]
    [InlineData("does not match")]
    public async Task What_cannot_be_checked_satisfies_neither_form(string verb)
    {
        var step = $"Then the response {verb} schema \"order.jsd\"";
        Folder.Write("order.jsd", """{"id": "int"}""");
        Assert.StartsWith("There is no response to check yet.", await Refuses(step));

        Respond("");
        Assert.StartsWith("The response is empty.", await Refuses(step));

        Respond("""{"id": 1, "id": "x"}""");
        Assert.StartsWith("The response has the repeated key \"id\"", await Refuses(step));

        Respond(Order);
        Folder.Write("order.jsd", "{\n  \"id\": \"itn\"\n}");
        Assert.StartsWith("order.jsd:2:9: Unknown rule \"itn\". Did you mean \"int\"?", await Refuses(step));
        Assert.StartsWith("The schema \"gone.jsd\" was not found.", await Refuses(step.Replace("order", "gone")));
    }

    [Theory]
    [InlineData("matches schema \"broken.jsl\"", "broken.jsl:1:2: The schema is not valid JSON: single quotes")]
    [InlineData("matches schema \"empty.jsl\"", "empty.jsl:1:1: The schema is empty.")]
    [InlineData("matches schema:\n```\n{'id': 1}\n```", "orders.feature:5:2: The schema is not valid JSON")]
    [InlineData("has:\n| path | rule |\n| id | {'a': 1} |", "orders.feature:5:9: The schema is not valid JSON")]
    public async Task A_syntax_error_in_a_schema_starts_with_its_place(string check, string expected)
    {
        Respond(Order);
        Folder.Write("broken.jsl", "{'id': 1}");
        Folder.Write("empty.jsl", "");

        var message = await Refuses($"Then the response {check}");

        Assert.StartsWith(expected, message);
    }

    [Fact]
    public async Task A_body_that_is_not_json_is_shown_with_its_status_and_type()
    {
        Use(new Server("<html>\n<h1>Bad Gateway</h1>\n</html>", 502, "text/html"));
        Folder.Write("error.jsl", "1");
        await Verify(await Refuses("""
            When I send a GET request to "/orders/7"
            Then the response does not match schema "error.jsl"
            """));
    }

    [Fact]
    public async Task A_fault_in_an_inline_schema_has_its_place_in_the_feature_file()
    {
        Respond(Order);

        var message = await Refuses("""
            Then the response matches the DSL schema:
              ```
              {
              "id": "integer"}
              ```
            """);

        Assert.StartsWith("orders.feature:6:9: ", message);
    }

    [Fact]
    public async Task A_step_that_is_repeated_or_comes_from_an_outline_has_its_own_line()
    {
        var message = await Fails("""
            # An outline
            Feature: Orders
              Scenario Outline: Status <status>
                Given the response is:
                  ```
                  {"status": "paid"}
                  ```
                Then the response at "status" is "<status>"
                Given the response is:
                  ```
                  {"status": "new"}
                  ```
                Then the response at "status" is "<status>"
                Examples:
                  | status |
                  | paid   |
            """);
        Assert.Contains("$.status  orders.feature:13", message);
    }

    [Theory]
    [InlineData("order.jsl", "order.received.jsl")]
    [InlineData("order.jsd", "order.received.jsd")]
    [InlineData("order.schema.json", "order.schema.received.json")]
    public async Task A_missing_schema_leaves_an_inferred_draft(string name, string draft)
    {
        var step = $"Then the response matches schema \"{name}\"";
        Respond(Order);
        Assert.Contains($"is saved as /shop/Features/{draft}", await Refuses(step));
        await Refuses(step);

        File.Copy(Folder.PathOf($"Features/{draft}"), Folder.PathOf($"Features/{name}"));
        await Passes(step);
        Assert.False(Folder.Has($"Features/{draft}"));

        Respond(Order.Replace("7", "\"7\""));
        await Fails(step);
    }

    [Fact]
    public async Task A_schemas_warnings_go_to_the_output()
    {
        Respond(Order);
        var run = await Run("Then the response matches the JSON schema:\n```\n{\"requierd\": [\"id\"]}\n```");
        Assert.StartsWith("warning: orders.feature:5:2: ", Assert.Single(run.Output));
    }

    [Fact]
    public async Task Custom_rules_and_python_come_from_the_context()
    {
        Before = api =>
        {
            api.SchemaOptions = api.SchemaOptions
                .WithPython()
                .WithRule("odd", "int", rule => rule.Value.GetInt32() % 2 == 1 ? null : "not odd")
                .WithRule("broken", _ => throw new FormatException("oops"));
            api.SetResponse("""{"id": 7, "count": 8}""");
        };

        await Passes("Then the response at \"id\" matches \"odd\"\nAnd the response at \"id\" matches \"python:value > 6\"");
        var failure = await Fails("Then the response at \"count\" matches \"odd\"");
        var refusal = await Refuses("Then the response at \"id\" does not match the DSL schema:\n```\n\"broken\"\n```");

        Assert.Contains("not odd", failure);
        Assert.Contains("threw FormatException at $.id: oops", refusal);
    }
}
