using System.Text.Json;
using System.Xml.Linq;
using JsonLite.Bdd;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.TestHost;
using Reqnroll;
using RestSharp;
using RestSharp.Authenticators;

namespace JsonLite.Tests.Steps;

public class BindingTests : StepTest
{
    [Theory]
    [InlineData("Then the response matches the DSL schema:", "takes a doc string (text between two lines of \"\"\") under it, but has nothing.")]
    [InlineData("Then the response matches schema:\n| a |", "but has a table.")]
    [InlineData("Then the response has:", "takes a table under it, but has nothing.")]
    [InlineData("Then the response has:\n```\nx\n```", "takes a table under it, but has a doc string")]
    [InlineData("When I send a POST request to \"/a\"\n```\n{}\n```", "takes nothing under it, but has a doc string")]
    [InlineData("Then the response differs from \"a.json\" only in id\n| a |", "takes nothing under it, but has a table")]
    public async Task A_missing_or_wrong_argument_is_named(string step, string message) =>
        Assert.Contains(message, await Refuses(step));

    [Theory]
    [InlineData("Then the response is:\n```\n{}\n```")]
    [InlineData("Then the response at \"id\" is 7\nAnd the response is:\n```\n{}\n```")]
    [InlineData("Then the request header \"A\" is \"b\"")]
    [InlineData("Then the base URL is \"http://localhost\"")]
    [InlineData("Then numbers are compared within 1")]
    public async Task A_step_that_sets_cannot_pass_for_a_check(string steps)
    {
        Respond("""{"id": 7}""");
        Assert.Contains("\"Given\"", await Refuses(steps));
    }

    [Fact]
    public async Task A_real_response_is_not_replaced_by_a_slip()
    {
        Use(new Server());

        var message = await Refuses("""
            When I send a GET request to "/"
            And the response is:
            ```
            {}
            ```
            """);

        Assert.Contains("would check nothing", message);
    }

    [Fact]
    public Task A_users_step_with_the_same_text_wins() => Passes("""
        Then the response status is 418
        And the response at "teapot" is true
        """);

    [Fact]
    public async Task A_users_in_memory_client_brings_its_address_and_headers()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseTestServer();
        await using var app = builder.Build();
        app.Run(context =>
        {
            context.Response.Cookies.Append("visit", "second");
            return context.Response.WriteAsJsonAsync(new
            {
                path = context.Request.Path.Value,
                team = context.Request.Headers["X-Team"].ToString(),
                visit = context.Request.Cookies["visit"],
            });
        });
        await app.StartAsync();
        using var client = app.GetTestClient();
        client.DefaultRequestHeaders.Add("X-Team", "blue");
        Before = api => api.UseClient(client);

        const string Steps = """
            When I send a GET request to "/a"
            Then the response at "visit" is null
            When I send a GET request to "/b"
            Then the response at "$" is {"path": "/b", "team": "blue", "visit": "second"}
            """;
        await Passes(Steps);
        await Passes(Steps);
    }

    [Fact]
    public async Task A_users_rest_client_keeps_its_authenticator_and_may_be_set_to_throw()
    {
        var server = Keep(new Server("""{"echo": "made-up-token"}""", 400));
        var options = new RestClientOptions($"{server.Url}/api")
        {
            Authenticator = new JwtAuthenticator("made-up-token"),
            ThrowOnAnyError = true,
        };
        var client = Keep(new RestClient(options));
        Before = api => api.UseClient(client);

        var message = await Fails("When I send a GET request to \"/orders\"\nThen the response status is 200");

        Assert.Equal("/api/orders", server.Requests[0].Target);
        Assert.Equal("Bearer made-up-token", server.Requests[0].Headers["Authorization"]);
        Assert.Contains("but found 400 Bad Request", message);
        Assert.DoesNotContain("made-up-token", message);
    }

    [Fact]
    public async Task A_users_own_response_is_checked_like_ours()
    {
        var server = Keep(new Server("""{"id": 7}""", 201, headers: "Location: /orders/7"));
        var rest = await Keep(new RestClient(server.Url)).ExecuteAsync(new RestRequest("/orders"));
        var plain = await Keep(new HttpClient()).PostAsync($"{server.Url}/orders", new StringContent("note"));
        Action<ApiContext>[] hooks = [api => api.SetResponse(rest), api => api.SetResponse(plain)];

        foreach (var hook in hooks)
        {
            Before = hook;
            await Passes("""
                Then the response status is 201
                And the response header "location" is "/orders/7"
                And the response at "id" is 7
                """);
            Assert.Contains("http://localhost:5080/orders -> 201 Created", await Fails("Then the response at \"id\" is 8"));
        }
    }

    [Fact]
    public async Task Variables_and_the_response_pass_between_own_steps_and_ours()
    {
        ApiContext context = null;
        Before = api =>
        {
            context = api;
            api.SetResponse("""{"id": 7, "user": {"firstName": "Ada"}}""");
            api.SetVariable("user", new { FirstName = "Ada" });
        };

        await Passes("Then the response at \"user\" is ${user}\nAnd I remember \"id\" as \"id\"");

        Assert.Equal(7, context.GetVariable("id").GetInt32());
        Assert.Equal(JsonValueKind.Object, context.GetResponseJson().GetProperty("user").ValueKind);
    }

    [Fact]
    public async Task A_failure_attaches_its_report_as_a_picture_in_which_data_stays_text()
    {
        Respond("""{"name": "</text><script>&\u0001"}""");
        var run = await Run("Then the response at \"name\" is \"Ada\"");

        var svg = XDocument.Load(Assert.Single(run.Attachments)).Root;
        var lines = svg.Elements().Where(element => element.Name.LocalName == "text").Select(text => text.Value);
        Assert.Equal(run.Error.Message.ReplaceLineEndings("\n"), string.Join('\n', lines));
        Assert.Equal(["rect", "text", "tspan"], svg.Descendants().Select(element => element.Name.LocalName).Distinct().Order());
    }

    [Fact]
    public async Task Fifty_parallel_scenarios_keep_their_own_responses_variables_and_options()
    {
        // No request is answered until all fifty scenarios are waiting.
        var arrived = 0;
        var allArrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var server = Use(new Server(async context =>
        {
            if (Interlocked.Increment(ref arrived) == 50)
            {
                allArrived.SetResult();
            }

            await allArrived.Task;
            var request = context.Request;
            var number = request.Path.Value[1..];
            var echo = $$"""{"n": {{number}}, "header": "{{request.Headers["X-N"]}}", "cookie": "{{request.Cookies["n"]}}"}""";
            await Server.Answer(context, echo, 200, $"Set-Cookie: n={number}");
        }));
        Folder.Write("mine.jsd", """{"n": "mine", "...": "str"}""");
        Before += api => api.SchemaOptions = api.SchemaOptions.WithRule("mine", rule =>
        {
            var isMine = rule.Value.GetInt32() == api.GetVariable("n").GetInt32();
            return isMine ? null : "another's";
        });

        static string Scenario(int number) => $$"""
            Given the request header "X-N" is "{{number}}"
            And numbers are compared within {{number}}
            When I send a GET request to "/{{number}}"
            And I remember "n" as "n"
            And I send a GET request to "/${n}"
            Then the response matches schema "mine.jsd"
            And the response at "n" is {{number}}
            And the response equals:
              ```
              {"n": 0, "header": "{{number}}", "cookie": "{{number}}"}
              ```
            """;

        var runs = Enumerable.Range(0, 50).Select(number => Task.Run(() => Passes(Scenario(number))));
        await Task.WhenAll(runs);

        Assert.Equal(100, server.Requests.Length);
    }
}

[Binding]
public class UsersOwnSteps(ApiContext api)
{
    [Then("the response status is 418")]
    public void Teapot() => api.SetResponse("""{"teapot": true}""");
}
