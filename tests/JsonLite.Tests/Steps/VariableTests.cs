using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace JsonLite.Tests.Steps;

public class VariableTests : StepTest
{
    [Theory]
    [InlineData("a \"b\" 'c' /d\\e &f=g|h?#%41 + Привет 日本 😀")]
    [InlineData("${other}")]
    [InlineData("int|any")]
    [InlineData(".*")]
    [InlineData("...")]
    [InlineData("!type")]
    [InlineData("12")]
    public async Task A_remembered_value_comes_through_a_url_a_body_and_a_rule_intact(string value)
    {
        Use(new Server(async context =>
        {
            var request = context.Request;
            var rawPath = context.Features.Get<IHttpRequestFeature>().RawTarget.Split('?')[0];
            var lastSegment = rawPath.Split('/')[^1];
            await context.Response.WriteAsJsonAsync(new
            {
                value,
                segment = Uri.UnescapeDataString(lastSegment),
                query = request.Query["q"].ToString(),
                header = request.Headers["X-V"].ToString(),
                body = request.ContentLength > 0 ? await request.ReadFromJsonAsync<JsonElement?>() : null,
                map = new Dictionary<string, int> { [value] = 1, ["z"] = 2 },
            });
        }));
        var text = JsonSerializer.Serialize(value).Replace("${", "$${");

        await Passes($$"""
            When I send a GET request to "/"
            And I remember "value" as "v"
            And the request header "X-V" is "${v}"
            And I send a POST request to "/echo/${v}?q=${v}" with body:
              ```
              {"quoted": "${v}", "bare": ${v}, "inside": "<${v}>"}
              ```
            Then the response matches the lite schema:
              ```
              {"segment": {{text}}, "query": {{text}}, "header": {{text}},
               "body": {"quoted": {{text}}, "bare": {{text}} }, "map": {"${v}": 1} }
              ```
            And the response at "body" matches the DSL schema:
              ```
              {"quoted": "${v}", "bare": ${v}, "inside": "regex:<${v}>$"}
              ```
            And the response has:
              | segment       | str:${v}       |
              | query         | enum:x,${v}    |
              | map.${v}      | 1              |
              | map['${v}']   | 1              |
              | map[${v}]     | 1              |
              | /map/${v}     | 1              |
            """);
    }

    [Theory]
    [InlineData("null", "matches the lite schema:\n```\n{\"a\": ${v}}\n```")]
    [InlineData("{}", "at \"b\" matches the lite schema:\n```\n${v}\n```")]
    [InlineData("{\"!type\": \"string\"}", "matches the lite schema:\n```\n{\"a\": ${v}}\n```")]
    [InlineData("\"str\"", "at \"a\" matches the DSL schema:\n```\n\"${v}\"\n```")]
    [InlineData("\"x|any\"", "at \"a\" matches \"str:${v}\"")]
    [InlineData("\"9\"", "at \"a\" matches \"str:${v}\"")]
    [InlineData("\".*\"", "at \"a\" matches \"regex:${v}\"")]
    [InlineData("\"x,text\"", "at \"a\" matches \"enum:${v}\"")]
    [InlineData("\"*\"", "at \"b.${v}\" is 1")]
    [InlineData("\"*\"", "at \"b[${v}]\" is 1")]
    [InlineData("\"b.c\"", "at \"${v}\" is 1")]
    [InlineData("\"1\"", "at \"b.c\" is ${v}")]
    public Task A_value_never_becomes_a_rule_or_wildcard(string value, string check)
    {
        Before = api =>
        {
            api.SetVariable("v", JsonElement.Parse(value));
            api.SetResponse("""{"a": "text", "b": {"c": 1}}""");
        };
        return Fails($"Then the response {check}");
    }

    [Fact]
    public async Task Alone_as_a_json_value_a_variable_keeps_its_type_and_digits()
    {
        var server = Use(new Server("""{"id": 12345678901234567890.10, "user": {"a": [true, null]}}"""));
        await Passes("""
            When I send a GET request to "/"
            And I remember "id" as "id"
            And I remember "user" as "user"
            And I send a POST request to "/" with body:
              ```
              [${id}, "${id}", ${user}, "$${id}"]
              ```
            Then the response at "id" is ${id}
            And the response at "id" is "${id}"
            """);

        var sent = server.Requests[1].Body;
        Assert.Equal("""[12345678901234567890.10, "12345678901234567890.10", {"a":[true,null]}, "${id}"]""", sent);
    }

    [Fact]
    public async Task A_remembered_link_can_be_a_whole_url()
    {
        var server = Keep(new Server("{}", 201, headers: "Location: /api/orders/7?full=1"));
        await Passes($$"""
            Given the base URL is "{{server.Url}}/api"
            When I send a POST request to "/orders"
            And I remember the response header "Location" as "link"
            And I send a GET request to "${link}"
            """);
        Assert.Equal("/api/orders/7?full=1", server.Requests[1].Target);
    }

    [Fact]
    public async Task Schema_and_baseline_files_have_no_variables()
    {
        Respond("""{"a": "${x}"}""");
        Folder.Write("a.json", """{"a": "${x}"}""");
        await Passes("Then the response matches schema \"a.json\"\nAnd the response equals \"a.json\"");
    }

    [Theory]
    [InlineData("When I send a GET request to \"http://localhost/${ordrId}\"", "Unknown variable \"ordrId\". Did you mean \"orderId\"?\n\nThis scenario knows \"orderId\" and \"up\".")]
    [InlineData("When I send a GET request to \"http://localhost/a/${up}/b\"", "cannot be a segment")]
    [InlineData("Given I use the bearer token \"${env:JSONLITE_TEST_NOT_SET}\"", "The environment variable \"JSONLITE_TEST_NOT_SET\" is not set.")]
    [InlineData("Then the response at \"id\" is \"${orderId\"", "no closing }")]
    [InlineData("Then I remember \"list[*]\" as \"x\"", "selects 2 values")]
    [InlineData("Then I remember \"id\" as \"${x}\"", "cannot be a variable's name")]
    public async Task A_fault_with_a_variable_says_what_to_do(string step, string message)
    {
        Respond("""{"id": 7, "up": "..", "list": [1, 2]}""");

        var refusal = await Refuses($"""
            Given I remember "id" as "orderId"
            And I remember "up" as "up"
            {step}
            """);

        Assert.Contains(message, refusal);
    }

    [Fact]
    public async Task An_empty_value_cannot_turn_an_item_into_its_collection()
    {
        var server = Use(new Server());
        Before += api => api.SetVariable("id", "");
        await Refuses("When I send a DELETE request to \"/orders/${id}\"");
        await Passes("When I send a GET request to \"/orders?id=${id}\"");
        Assert.Equal("GET", Assert.Single(server.Requests).Method);
    }

    [Fact]
    public async Task Remembering_what_is_not_there_fails()
    {
        Respond("""{"orderId": 7, "items": [{"a": 1}, {}]}""");
        await Fails("Then I remember \"items[*].a\" as \"a\"");
        Assert.Contains("there is a key \"orderId\"", await Fails("Then I remember \"orderID\" as \"id\""));
    }
}
