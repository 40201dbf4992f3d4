using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Wire;

public class PollUntilTests : StepTest
{
    private const string Poll = "When I poll \"/jobs/1\" for up to 60 seconds until ";
    private const string PollOnce = "When I poll \"/jobs/1\" for up to 0 seconds until ";
    private const string Running = """{"state": "running", "rows": [], "percent": 9, "lock": 1}""";
    private const string Done = """{"state": "done", "rows": [1, 2], "percent": 100, "link": null}""";

    [Theory]
    [InlineData("the status is 404")]
    [InlineData("the status is 4xx")]
    [InlineData("the status is 410 or ${gone}")]
    [InlineData("the response status is not 200")]
    [InlineData("the status code should be 404")]
    public async Task A_poll_waits_for_a_status_whatever_the_body(string condition)
    {
        var statuses = new Queue<int>([200, 404]);
        Use(new Server(context => Server.Answer(context, "<html>", statuses.Dequeue())));
        Before += api => api.SetVariable("gone", 404);

        await Passes($"{Poll}{condition}\nThen the response status is 404");
    }

    [Theory]
    [InlineData("\"state\" is \"done\"")]
    [InlineData("\"state\" should be \"done\"")]
    [InlineData("\"state\" is not \"running\"")]
    [InlineData("\"state\" matches \"str:done|str:failed\"")]
    [InlineData("the response at \"percent\" is 100")]
    [InlineData("\"percent\" is greater than 99")]
    [InlineData("\"rows\" is [1, 2]")]
    [InlineData("\"rows\" has at least 1 item")]
    [InlineData("\"rows\" contains 2")]
    [InlineData("\"rows\" is not empty")]
    [InlineData("\"link\" is null")]
    [InlineData("\"link\" is present")]
    [InlineData("\"lock\" is absent")]
    [InlineData("\"$.rows[?@ == 2]\" is present")]
    public async Task A_poll_waits_for_whatever_a_check_can_say_of_a_value(string condition)
    {
        var answers = new Queue<string>([Running, Done]);
        Use(new Server(context => Server.Answer(context, answers.Dequeue())));

        await Passes($"{Poll}{condition}\nThen the response at \"state\" is \"done\"");
    }

    [Fact]
    public async Task A_poll_that_runs_out_shows_its_last_answer()
    {
        Use(new Server(Running));
        var ofStatus = await Fails(PollOnce + "the status is 404");
        var ofValue = await Fails(PollOnce + "\"state\" is \"done\"");
        await Verify($"{ofStatus}\n\n{ofValue}");
    }

    [Theory]
    [InlineData("the status is not 200")]
    [InlineData("\"lock\" is absent")]
    public async Task No_answer_does_not_end_a_poll_for_something_to_be_gone(string condition)
    {
        Keep(Server.Refusing(out var url));
        Before = api => api.BaseUrl = new Uri(url);
        Assert.StartsWith("The request got no response", await Refuses(PollOnce + condition));
    }

    [Theory]
    [InlineData("the status is 4040")]
    [InlineData("\"state\" is done")]
    [InlineData("\"$[\" is 1")]
    public async Task A_condition_that_cannot_be_read_is_not_polled_for(string condition)
    {
        var server = Use(new Server());
        await Refuses(Poll + condition);
        Assert.Empty(server.Requests);
    }
}
