using Microsoft.AspNetCore.Http;
using Reqnroll;

namespace JsonLite.Tests.Steps;

public class OpenApiStepTests : StepTest
{
    private const string Description = """
        openapi: 3.0.3
        paths:
          /orders:
            post:
              responses:
                303: { description: Created }
            get:
              responses:
                200: { $ref: "#/components/responses/Order" }
          /orders/{id}:
            get:
              responses:
                200: { $ref: "#/components/responses/Order" }
        components:
          responses:
            Order:
              content:
                application/json: { schema: { $ref: "#/components/schemas/Order" } }
          schemas:
            Order:
              required: [id]
              properties:
                id: { type: integer }
        """;

    private const string Every = "Given every response matches the OpenAPI description \"api.yaml\"\n";
    private const string Matches = "Then the response matches the OpenAPI description \"api.yaml\"\n";

    // A served description is kept for the whole run, and a later test can get the same port.
    private readonly string _served = $"/{Guid.NewGuid():N}/api.yaml";
    private readonly Server _server;
    private int _polls;

    public OpenApiStepTests()
    {
        Folder.Write("Features/api.yaml", Description);
        _server = Use(new Server(Answer));
    }

    private string MatchesServed => $"Then the response matches the OpenAPI description served at \"{_served}\"\n";

    [Fact]
    public Task A_response_matches_a_description_and_one_of_its_schemas() =>
        Passes(Get("/orders/7") + Matches + "And the response matches schema \"api.yaml#/components/schemas/Order\"");

    [Fact]
    public async Task A_fault_is_shown_at_its_key_with_the_line_of_the_description() =>
        await Verify(await Fails(Get("/orders/wrong") + Matches));

    [Fact]
    public async Task Every_response_is_checked_at_the_step_that_gets_it() =>
        await Verify(await Fails(Every + Get("/orders/7") + Get("/orders/0") + Get("/orders/7")));

    [Fact]
    public Task Responses_before_the_step_and_json_without_a_request_are_not_checked() =>
        Passes(Get("/orders/wrong") + Every + "And the response is:\n```\n[]\n```");

    [Fact]
    public async Task As_a_last_step_it_checks_the_last_response_and_warns_of_the_others()
    {
        var asThen = Every.Replace("Given", "Then");

        Assert.Contains("$.id", await Fails(Get("/orders/wrong") + asThen));
        Assert.Contains("before the requests", Assert.Single((await Run(Get("/orders/7") + asThen)).Output));
    }

    [Fact]
    public async Task The_steps_have_should_forms()
    {
        await Fails(Every.Replace("matches", "should match") + Get("/orders/wrong"));
        await Fails(Get("/orders/wrong") + MatchesServed.Replace("matches", "should match"));
    }

    [Fact]
    public async Task A_request_in_a_defined_step_is_checked()
    {
        Folder.Write("Shop.steps", "Feature: Shop\nScenario: I look at an order\n" + Get("/orders/wrong") + Get("/orders/7"));

        Assert.Contains("$.id", await Fails(Every + "When I look at an order"));
    }

    [Fact]
    public async Task Only_the_last_answer_of_a_poll_is_checked()
    {
        await Passes(Every + "When I poll \"/orders/slow\" for up to 5 seconds until the status is 200");
        Assert.Contains("$.id", await Fails(Every + "When I poll \"/orders/wrong\" for up to 5 seconds until the status is 200"));
    }

    [Fact]
    public async Task A_clean_up_is_not_checked()
    {
        var run = await Run(Every + "And afterwards I send a DELETE request to \"/orders/7\"");

        Assert.Null(run.Error);
        Assert.Equal("DELETE", Assert.Single(_server.Requests).Method);
    }

    [Fact]
    public Task After_a_redirect_the_last_request_counts() => Passes(Every + "When I send a POST request to \"/orders\"");

    [Fact]
    public Task The_path_of_the_base_url_counts_as_a_servers() =>
        Passes($"Given the base URL is \"{_server.Url}/shop\"\n" + Get("/orders/7") + Matches);

    [Theory]
    [InlineData("\"api.yaml\"")]
    [InlineData("{\"file\": \"api.yaml\"}")]
    [InlineData("{\"servedAt\": \"SERVED\"}")]
    public async Task The_setting_checks_every_response(string setting)
    {
        Folder.Write("jsonlite.json", $"{{\"openApi\": {setting.Replace("SERVED", _served)}}}");

        await Passes(Get("/orders/7"));
        Assert.Contains("$.id", await Fails(Get("/orders/wrong")));
    }

    [Fact]
    public async Task The_setting_checks_a_response_that_a_users_step_sets()
    {
        Folder.Write("jsonlite.json", """{"openApi": "api.yaml"}""");
        using var client = new HttpClient();
        using var response = await client.GetAsync($"{_server.Url}/orders/wrong");
        Before += api => api.SetResponse(response);

        var error = await Record.ExceptionAsync(() => Passes("Then the response status is 200"));

        Assert.Contains("$.id", error.Message);
    }

    [Fact]
    public async Task The_setting_leaves_operations_out_but_not_of_a_step_that_checks_one_response()
    {
        Folder.Write("jsonlite.json", """{"openApi": {"file": "api.yaml", "except": ["GET /orders/{id} 404"]}}""");

        await Passes(Get("/orders/0"));
        await Passes(Every + Get("/orders/0"));
        await Fails(Get("/orders/wrong"));
        await Fails(Get("/orders/0") + Matches);
    }

    [Theory]
    [InlineData("7", "\"openApi\" takes an object")]
    [InlineData("{\"excpet\": []}", "Did you mean \"except\"?")]
    [InlineData("{\"file\": \"a\", \"servedAt\": \"/b\"}", "not both")]
    [InlineData("{\"except\": [\"GET orders\"]}", "jsonlite.json:1:25: \"GET orders\" names no operation")]
    [InlineData("\"apo.yaml\"", "Did you mean \"api.yaml\"?")]
    public async Task A_bad_setting_is_refused(string setting, string words)
    {
        Folder.Write("jsonlite.json", $"{{\"openApi\": {setting}}}");

        Assert.Contains(words, await Refuses(Get("/orders/7")));
    }

    [Fact]
    public async Task A_served_description_is_fetched_once_and_leaves_the_response_and_the_query_alone()
    {
        var steps = "Given I use the bearer token \"made-up-token\"\n" + Get("/orders/7")
            + "And the query parameters are:\n| name | value |\n| page | 2 |\n" + MatchesServed + "And the response at \"id\" is 7\n" + Get("/orders");

        await Task.WhenAll(Passes(steps), Passes(steps), Passes(steps));

        var fetch = Assert.Single(_server.Requests, request => request.Target.StartsWith(_served));
        Assert.Equal(_served, fetch.Target);
        Assert.Equal("Bearer made-up-token", fetch.Headers["Authorization"]);
        Assert.Equal(3, _server.Requests.Count(request => request.Target == "/orders?page=2"));
    }

    [Fact]
    public async Task A_served_description_may_be_in_several_files()
    {
        var step = MatchesServed.Replace("api.yaml", "split.yaml");

        await Passes(Get("/orders/7") + step);
        Assert.Contains("api.yaml:23", await Fails(Get("/orders/wrong") + step));
    }

    [Theory]
    [InlineData("/orders/0", "-> 404")]
    [InlineData("/swagger", "That is a web page")]
    [InlineData("/orders/7", "This is no OpenAPI description")]
    public async Task A_description_that_cannot_be_fetched_is_an_error(string url, string words) =>
        Assert.Contains(words, await Refuses(Get("/orders/7") + MatchesServed.Replace(_served, url)));

    [Fact]
    public async Task There_must_be_a_response_that_came_over_http()
    {
        Assert.Contains("There is no response to check yet", await Refuses(Matches));
        Assert.Contains("did not come over HTTP", await Refuses("Given the response is:\n```\n{}\n```\n" + Matches));
    }

    [Fact]
    public async Task A_body_where_none_is_described_is_a_warning()
    {
        Folder.Write("Features/api.yaml", "{openapi: 3.1.0, paths: {/orders: {get: {responses: {200: {}}}}}}");

        var run = await Run(Every + Get("/orders"));
        Assert.Equal(ScenarioExecutionStatus.OK, run.Status);
        Assert.StartsWith("warning: api.yaml:1: The status 200 is described without a body", Assert.Single(run.Output));

        Folder.Write("jsonlite.json", """{"strict": true}""");
        Assert.Contains("described without a body", await Fails(Every + Get("/orders")));
    }

    private static string Get(string url) => $"When I send a GET request to \"{url}\"\n";

    private static Task AnswerWithPage(HttpContext context)
    {
        context.Response.ContentType = "text/html";
        return context.Response.WriteAsync("<html></html>");
    }

    private Task Answer(HttpContext context)
    {
        if (context.Request.Method == "POST")
        {
            return Server.Answer(context, "", 303, "Location: /orders");
        }

        return context.Request.Path.Value.Split('/')[^1] switch
        {
            "api.yaml" => context.Response.WriteAsync(Description),
            "split.yaml" => context.Response.WriteAsync("openapi: 3.0.3\npaths: {'/orders/{id}': {$ref: 'api.yaml#/paths/~1orders~1{id}'}}"),
            "swagger" => AnswerWithPage(context),
            "wrong" => Server.Answer(context, """{"id": "seven"}"""),
            "0" => Server.Answer(context, """{"title": "There is no such order"}""", 404),
            "slow" when Interlocked.Increment(ref _polls) < 3 => Server.Answer(context, "{}", 503),
            _ => Server.Answer(context, """{"id": 7}"""),
        };
    }
}
