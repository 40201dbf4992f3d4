using System.Collections.Concurrent;
using JsonLite.Bdd.Defined;
using Microsoft.AspNetCore.Http;
using Reqnroll;

namespace JsonLite.Tests.Steps;

public class CleanUpTests : DefinedStepTest
{
    [Fact]
    public async Task They_run_last_first_with_the_variables_headers_and_cookies_of_their_moment()
    {
        var server = Use(new Server(context =>
            Server.Answer(context, "1", 200, $"Set-Cookie: at={context.Request.Path}; Path=/")));

        await Passes("""
            Given the variable "id" is "a"
            And the request header "X-User" is "ada"
            When I send a GET request to "/one"
            And afterwards I send a DELETE request to "/${id}"
            Then the response at "$" is 1
            Given the variable "id" is "b"
            And the request header "X-User" is "grace"
            When I send a GET request to "/two"
            Then afterwards I send a DELETE request to "/${id}"
            """);

        var cleanUps = server.Requests[2..]
            .Select(seen => $"{seen.Target} {seen.Headers["X-User"]} {seen.Headers["Cookie"]}");
        Assert.Equal(["/b grace at=/two", "/a ada at=/one"], cleanUps);
    }

    [Theory]
    [InlineData("I send a PUT request to \"/\" with body:\n```\n[\"undo\"]\n```")]
    [InlineData("I send a PUT request to \"/\" with the body from \"undo.json\"")]
    [InlineData("I send a PUT request to \"/\" with a body sampled from \"undo.json\"")]
    [InlineData("I send a PUT request to \"/\" with a body sampled from \"undo.json\" and the template:\n```\n{}\n```")]
    [InlineData("I send a PUT request to \"/\" with form:\n| do | undo |")]
    [InlineData("I send a PUT request to \"/\" with multipart form:\n| name | value |\n| do | undo |")]
    [InlineData("I upload \"undo.json\" as \"file\" to \"/\"")]
    public async Task Each_form_of_sending_can_be_one(string step)
    {
        var server = Use(new Server());
        Folder.Write("undo.json", """{"do": "undo"}""");

        await Passes($"Given afterwards {step}\nWhen I send a GET request to \"/first\"");

        Assert.Equal("/first", server.Requests[0].Target);
        Assert.Contains("undo", server.Requests[1].Body);
    }

    [Theory]
    [InlineData(204, ScenarioExecutionStatus.OK)]
    [InlineData(304, ScenarioExecutionStatus.OK)]
    [InlineData(404, ScenarioExecutionStatus.OK)]
    [InlineData(410, ScenarioExecutionStatus.OK)]
    [InlineData(400, ScenarioExecutionStatus.TestError)]
    [InlineData(409, ScenarioExecutionStatus.TestError)]
    [InlineData(500, ScenarioExecutionStatus.TestError)]
    public async Task An_error_fails_a_scenario_that_had_passed_unless_the_thing_is_gone(
        int status, ScenarioExecutionStatus outcome)
    {
        Use(new Server("", status));

        Assert.Equal(outcome, (await Run("Given afterwards I send a DELETE request to \"/\"")).Status);
    }

    [Fact]
    public async Task All_run_though_some_fail_and_each_failure_is_reported()
    {
        Use(new Server("""{"title": "It is in use by made-up-token."}""", 409));

        await Verify(await Fails("""
            Given I use the bearer token "made-up-token"
            And afterwards I send a DELETE request to "/things/1"
            And afterwards I send a DELETE request to "/things/2"
            """));
    }

    [Fact]
    public async Task One_that_gets_no_answer_fails_and_the_others_still_run()
    {
        var server = Use(new Server());
        Keep(Server.Refusing(out var url));

        var message = await Fails($"""
            Given afterwards I send a DELETE request to "/"
            And afterwards I send a DELETE request to "{url}/"
            """);

        Assert.StartsWith("The clean-up at orders.feature:4 failed: ", message);
        Assert.Single(server.Requests);
    }

    [Fact]
    public async Task After_an_earlier_failure_its_own_goes_to_the_output()
    {
        var server = Use(new Server(status: 500));

        var run = await Run("""
            Given afterwards I send a DELETE request to "/first"
            When I send a GET request to "/"
            Then the response status is 200
            And afterwards I send a DELETE request to "/never"
            """);

        Assert.Equal(["/", "/first"], server.Requests.Select(request => request.Target));
        Assert.DoesNotContain("clean-up", run.Error.Message);
        Assert.StartsWith("The clean-up at orders.feature:3 was refused with 500", Assert.Single(run.Output));
    }

    [Fact]
    public async Task They_run_before_the_teams_hooks_and_a_refusal_skips_none_of_those()
    {
        var server = Use(new Server(status: 500));
        var requestsSeenByHook = 0;
        var hook = new EndHook(() => requestsSeenByHook = server.Requests.Length);
        var run = await ReqnrollRun.StartAsync(container => container.RegisterInstanceAs(hook));

        const string Feature = "Feature: A\nScenario: B\nGiven afterwards I send a DELETE request to \"/\"";
        var outcomes = await run.RunFeatureAsync(Feature, Project, Before);

        Assert.Equal(1, requestsSeenByHook);
        Assert.IsType<MismatchException>(outcomes[0].Error);
    }

    [Fact]
    public async Task Those_of_a_once_step_run_when_the_run_ends_even_if_the_step_failed()
    {
        var server = Use(new Server(status: 405));
        Define("""
            @once
            Scenario: the shop is open
              Given afterwards I send a DELETE request to "/shop"
              And I have a shelf
              Then the response status is 200
            Scenario: I have a shelf
              Given afterwards I send a DELETE request to "/shelf"
            """);
        var run = await ReqnrollRun.StartAsync();
        await run.RunFeatureAsync("Feature: A\nScenario: B\nGiven the shop is open", Project, Before);
        Assert.Empty(server.Requests);

        var failure = await Assert.ThrowsAsync<CleanUpOfOnceStepException>(run.EndAsync);

        Assert.Equal(["/shelf", "/shop"], server.Requests.Select(request => request.Target));
        Assert.Contains("The clean-up at Shop.steps:4 was refused with 405", failure.Message);
    }

    [Fact]
    public async Task Fifty_parallel_scenarios_sign_in_once_for_each_user_and_leave_nothing_behind_twice_in_a_row()
    {
        const int Scenarios = 50;
        string[] users = ["ada", "grace", "linus"];
        var shop = new StrictShop(Scenarios);
        Use(new Server(shop.AnswerAsync));
        Define("""
            @once
            Scenario: I am signed in as "<user>"
              When I send a POST request to "/sessions/<user>"
              Then the response status is 201
              And I use the bearer token "token-of-<user>"
              And afterwards I send a DELETE request to "/sessions/<user>"
            Scenario: I have a thing
              Given the variable "thing" is "${new:uuid}"
              When I send a POST request to "/things/${thing}"
              Then the response status is 201
              And afterwards I send a DELETE request to "/things/${thing}"
            """);

        // Each fifth scenario fails on purpose, before its clean-up is due.
        string Feature(int number) => $"""
            Feature: Things
            Scenario: Number {number}
              When I send a GET request to "/wait-for-all"
              Given I am signed in as "{users[number % users.Length]}"
              And I have a thing
              Then the response at "owner" is "{users[number % users.Length]}"
              And the response status is {(number % 5 == 0 ? 200 : 201)}
            """;

        for (var round = 1; round <= 2; round++)
        {
            var run = await ReqnrollRun.StartAsync();
            var features = Enumerable.Range(0, Scenarios).Select(Feature);
            var running = features.Select(text => Task.Run(() => run.RunFeatureAsync(text, Project, Before)));
            var outcomes = await Task.WhenAll(running);
            Assert.Equal(users.Select(user => $"/sessions/{user}"), shop.Owners.Keys.Order());
            await run.EndAsync();

            var errors = outcomes.Select(outcome => outcome[0].Error).Where(error => error is not null).ToList();
            Assert.Equal(10, errors.Count);
            Assert.All(errors, error => Assert.StartsWith("Expected response status to be 200", error.Message));
            Assert.Equal(round * users.Length, shop.SignIns);
            Assert.Empty(shop.Owners);
        }
    }

    /// <summary>Refuses to make what it has, and lets only its owner delete it.</summary>
    private sealed class StrictShop(int scenarios)
    {
        private readonly ConcurrentDictionary<int, TaskCompletionSource> _gates = new();
        private int _arrivals;
        private int _signIns;

        public ConcurrentDictionary<string, string> Owners { get; } = new();

        public int SignIns => _signIns;

        public Task AnswerAsync(HttpContext context)
        {
            var path = context.Request.Path.Value;
            if (path == "/wait-for-all")
            {
                return WaitForAllAsync();
            }

            var user = context.Request.Headers.Authorization.ToString().Replace("Bearer token-of-", "");
            if (context.Request.Method == "DELETE")
            {
                var wasOwn = Owners.TryRemove(KeyValuePair.Create(path, user));
                return Server.Answer(context, "", wasOwn ? 204 : 403);
            }

            if (path.StartsWith("/sessions/"))
            {
                Interlocked.Increment(ref _signIns);
                user = path["/sessions/".Length..];
            }

            var isNew = Owners.TryAdd(path, user);
            return Server.Answer(context, $$"""{"owner": "{{user}}"}""", isNew ? 201 : 409);
        }

        private Task WaitForAllAsync()
        {
            var (round, place) = Math.DivRem(Interlocked.Increment(ref _arrivals) - 1, scenarios);
            var closed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
            var gate = _gates.GetOrAdd(round, closed);
            if (place == scenarios - 1)
            {
                gate.SetResult();
            }

            return gate.Task;
        }
    }
}
