using Microsoft.AspNetCore.Http;

namespace JsonLite.Tests.Steps;

public class OnceStepTests : DefinedStepTest
{
    private const string SignIn = """
        @once
        Scenario: I am signed in as "<user>"
          When I send a POST request to "/login/<user>"
          Then the response status is 200
          And I remember "token" as "token"
          And I use the bearer token "${token}"

        """;

    [Fact]
    public async Task It_runs_once_for_each_set_of_filled_arguments()
    {
        var server = Use(new Server(AnswerAsync));
        Define(SignIn);

        await Passes("Given I am signed in as \"ada\"");
        await Passes("Given the variable \"who\" is \"ada\"\nAnd I am signed in as \"${who}\"");
        await Passes("Given the variable \"who\" is \"grace\"\nAnd I am signed in as \"${who}\"");

        Assert.Equal(["/login/ada", "/login/grace"], server.Requests.Select(request => request.Target));
    }

    [Fact]
    public async Task A_caller_gets_what_the_step_set_and_nothing_of_the_first_callers()
    {
        var server = Use(new Server(AnswerAsync));
        Define(SignIn);
        await Passes("""
            Given the request header "X-First" is "yes"
            And the variable "mine" is "1"
            When I send a GET request to "/cookie"
            And I am signed in as "ada"
            And I use the bearer token "changed later"
            And I send a GET request to "/"
            """);

        await Passes("""
            Given the request header "X-Second" is "yes"
            And I am signed in as "ada"
            When I send a GET request to "/${token}"
            """);

        var seen = server.Requests[^1];
        Assert.Equal("/token-of-ada", seen.Target);
        Assert.Equal("Bearer token-of-ada", seen.Headers["Authorization"]);
        Assert.Equal("session=session-of-ada", seen.Headers["Cookie"]);
        Assert.Contains("X-Second", seen.Headers.Keys);
        Assert.DoesNotContain("X-First", seen.Headers.Keys);

        var message = await Refuses("Given I am signed in as \"ada\"\nAnd the base URL is \"${mine}\"");
        Assert.Contains("Unknown variable", message);
    }

    [Fact]
    public async Task What_the_first_caller_had_already_still_counts_as_set()
    {
        var server = Use(new Server(AnswerAsync));
        Define(SignIn);
        await Passes("""
            When I send a POST request to "/login/ada"
            And I remember "token" as "token"
            And I use the bearer token "${token}"
            And I am signed in as "ada"
            """);

        await Passes("Given I am signed in as \"ada\"\nWhen I send a GET request to \"/${token}\"");

        Assert.Equal("Bearer token-of-ada", server.Requests[^1].Headers["Authorization"]);
        Assert.Equal("session=session-of-ada", server.Requests[^1].Headers["Cookie"]);
    }

    [Fact]
    public async Task It_passes_on_what_an_inner_one_set_though_its_first_caller_had_that_already()
    {
        var server = Use(new Server(AnswerAsync));
        Define(SignIn + """
            @once
            Scenario: I am the owner
              Given I am signed in as "ada"
            """);
        await Passes("Given I am signed in as \"ada\"\nAnd I am the owner");

        await Passes("Given I am the owner\nWhen I send a GET request to \"/${token}\"");

        var seen = server.Requests[^1];
        Assert.Equal("/token-of-ada", seen.Target);
        Assert.Equal("Bearer token-of-ada", seen.Headers["Authorization"]);
        Assert.Equal("session=session-of-ada", seen.Headers["Cookie"]);
    }

    [Fact]
    public async Task The_first_caller_gets_no_more_than_the_others()
    {
        Respond("1.5");
        Define("""
            @once
            Scenario: the shop is open
              Given numbers are compared within 1
              And the response is:
                ```
                2
                ```
            """);

        Assert.Contains("1.5", await Fails("Given the shop is open\nThen the response equals:\n```\n2\n```"));
    }

    [Fact]
    public async Task It_sees_its_callers_session_and_passes_on_what_its_own_calls_and_csharp_steps_set()
    {
        var server = Use(new Server(AnswerAsync));
        Define(SignIn + """
            @once
            Scenario: the shop is stocked
              Given I am signed in as "admin"
              When I send a POST request to "/stock"
              And the team lists:
                | shelf |
              And I remember "[0]" as "place"
            """);

        await Passes("Given the request header \"X-Shop\" is \"corner\"\nAnd the shop is stocked");
        await Passes("Given the shop is stocked\nWhen I send a GET request to \"/${place}\"");

        Assert.Equal(["/login/admin", "/stock", "/shelf"], server.Requests.Select(request => request.Target));
        Assert.Equal("corner", server.Requests[1].Headers["X-Shop"]);
        Assert.Equal("Bearer token-of-admin", server.Requests[2].Headers["Authorization"]);
    }

    [Fact]
    public async Task A_header_that_is_set_for_it_is_not_unused_in_any_caller()
    {
        const string Steps = "Given the request header \"X-Shop\" is \"corner\"\nAnd I am signed in as \"ada\"";
        Use(new Server(AnswerAsync));
        Define(SignIn);

        Assert.Empty((await Run(Steps)).Output);
        Assert.Empty((await Run(Steps)).Output);
    }

    [Fact]
    public async Task Its_cookies_reach_a_scenario_whose_own_client_keeps_cookies()
    {
        var server = Keep(new Server(AnswerAsync));
        Before = api => api.UseClient(Keep(new HttpClient { BaseAddress = new Uri(server.Url) }));
        Define(SignIn);

        await Passes("Given I am signed in as \"ada\"\nWhen I send a GET request to \"/\"");
        await Passes("Given I am signed in as \"ada\"\nWhen I send a GET request to \"/\"");

        Assert.All(server.Requests[1..], seen => Assert.Equal("session=session-of-ada", seen.Headers["Cookie"]));
    }

    [Fact]
    public async Task A_client_that_keeps_cookies_can_go_back_to_an_earlier_user()
    {
        var server = Keep(new Server(AnswerAsync));
        Before = api => api.UseClient(Keep(new HttpClient { BaseAddress = new Uri(server.Url) }));
        Define(SignIn);

        await Passes("""
            Given I am signed in as "ada"
            And I am signed in as "grace"
            And I am signed in as "ada"
            When I send a GET request to "/"
            """);

        Assert.Equal("session=session-of-ada", server.Requests[^1].Headers["Cookie"]);
    }

    [Fact]
    public async Task Its_secrets_stay_masked_in_a_later_scenario()
    {
        Use(new Server(AnswerAsync));
        Folder.Write("jsonlite.json", """{"maskedPaths": ["pin"]}""");
        Define("""
            @once
            Scenario: I know the pin
              When I send a GET request to "/"
              And I remember "pin" as "pin"
            """);
        await Passes("Given I know the pin");

        var message = await Fails("""
            Given I know the pin
            And the response is:
              ```
              ["${pin}"]
              ```
            Then the response at "[0]" is 1
            """);

        Assert.Contains("***", message);
        Assert.DoesNotContain("made-up-pin", message);
    }

    [Fact]
    public async Task If_it_fails_each_caller_fails_with_that_cause()
    {
        var server = Use(new Server(status: 503));
        Define(SignIn);

        var first = await Fails("Given I am signed in as \"ada\"");
        var second = await Fails("\nGiven I am signed in as \"ada\"");

        Assert.Single(server.Requests);
        Assert.Contains("503", first);
        Assert.Equal(first.Replace("orders.feature:3", "orders.feature:4"), second);
    }

    [Fact]
    public async Task If_it_fails_its_secrets_are_masked_in_the_steps_that_led_there()
    {
        Use(new Server(status: 401));
        Define("""
            @once
            Scenario: I sign in with "<word>"
              When I send a POST request to "/" with form:
                | password | <word> |
              Then the response status is 200
            """);

        var message = await Fails("Given I sign in with \"made-up-password\"");

        Assert.EndsWith("Given I sign in with \"***\"", message);
    }

    [Fact]
    public async Task Two_that_use_each_other_fail_even_when_two_scenarios_start_them()
    {
        var bothStarted = new CountdownEvent(2);
        Use(new Server(context => Task.Run(() =>
        {
            bothStarted.Signal();
            bothStarted.Wait();
        })));
        Define("""
            @once
            Scenario: the hen
              When I send a GET request to "/"
              Given the egg
            @once
            Scenario: the egg
              When I send a GET request to "/"
              Given the hen
            """);

        var messages = await Task.WhenAll(Refuses("Given the hen"), Refuses("Given the egg"));

        Assert.All(messages, message => Assert.Contains("uses itself", message));
    }

    private static Task AnswerAsync(HttpContext context)
    {
        var path = context.Request.Path.Value;
        if (path.StartsWith("/login/"))
        {
            var user = path["/login/".Length..];
            var cookie = $"Set-Cookie: session=session-of-{user}; Path=/";
            return Server.Answer(context, $$"""{"token": "token-of-{{user}}"}""", 200, cookie);
        }

        if (path == "/cookie")
        {
            return Server.Answer(context, "{}", 200, "Set-Cookie: first=yes");
        }

        return Server.Answer(context, """{"pin": "made-up-pin"}""");
    }
}
