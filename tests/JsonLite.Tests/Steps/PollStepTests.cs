using System.Text.RegularExpressions;

namespace JsonLite.Tests.Steps;

public class PollStepTests : StepTest
{
    public PollStepTests() => Folder.Write("done.jsl", """{"state": "done"}""");

    [Fact]
    public async Task A_poll_waits_out_other_states_and_bodies_that_are_not_json()
    {
        var answers = new Queue<string>(["<html>", "", """{"state": "running"}""", """{"state": "done", "rows": 3}"""]);
        var server = Use(new Server(context => Server.Answer(context, answers.Dequeue())));
        await Passes("""
            Given the query parameters are:
              | full | true |
            When I poll "/jobs/1" for up to 60 seconds until it matches schema "done.jsl"
            Then the response at "rows" is 3
            """);
        Assert.Equal(Enumerable.Repeat("/jobs/1?full=true", 4), server.Requests.Select(request => request.Target));
    }

    [Fact]
    public async Task A_poll_that_runs_out_shows_its_last_diff()
    {
        Use(new Server("""{"id": 1, "state": "running"}"""));

        var message = await Fails("""
            When I poll "/jobs/1" for up to 1 second until it matches the lite schema:
            ```
            {"state": "done"}
            ```
            """);

        // How many requests fit in the second depends on the machine.
        await Verify(Regex.Replace(message, @"\d+ requests?", "6 requests"));
    }

    [Fact]
    public async Task A_poll_that_never_gets_an_answer_says_why()
    {
        Keep(Server.Refusing(out var url));
        var message = await Refuses($"When I poll \"{url}\" for up to 0.2 seconds until it matches schema \"done.jsl\"");
        Assert.StartsWith("The request got no response", message);
        Assert.Contains("The poll ran out after 0.2 s", message);
    }

    [Fact]
    public async Task An_earlier_response_cannot_end_a_poll()
    {
        Keep(Server.Refusing(out var url));
        Respond("""{"state": "done"}""");
        await Refuses($"When I poll \"{url}\" for up to 0 seconds until it matches schema \"done.jsl\"");
    }

    [Fact]
    public async Task A_broken_schema_is_not_polled_for()
    {
        var server = Use(new Server());
        Folder.Write("done.jsl", """{"!tpye": "object"}""");

        var message = await Refuses("When I poll \"/\" for up to 60 seconds until it matches schema \"done.jsl\"");

        Assert.StartsWith("done.jsl:1:2: ", message);
        Assert.Empty(server.Requests);
    }
}
