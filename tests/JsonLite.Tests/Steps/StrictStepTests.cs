using Reqnroll;

namespace JsonLite.Tests.Steps;

public class StrictStepTests : StepTest
{
    private const string Warning = "warning: order.schema.json:1:20: \"requierd\" is ignored";

    public StrictStepTests()
    {
        Folder.Write("jsonlite.json", """{"strict": true}""");
        Folder.Write("order.schema.json", """{"type": "object", "requierd": ["id"]}""");
    }

    [Theory]
    [InlineData("{}", "matches")]
    [InlineData("[]", "does not match")]
    public async Task A_warning_fails_a_check_and_its_negation(string body, string matches)
    {
        Respond(body);

        var message = await Fails($"""Then the response {matches} schema "order.schema.json" """);

        Assert.Contains("but found 1 warning, which strict mode does not allow.", message);
        Assert.Contains(Warning, message);
    }

    [Fact]
    public async Task A_mismatch_keeps_its_own_report()
    {
        Respond("[]");

        var run = await Run("""Then the response matches schema "order.schema.json" """);

        Assert.Contains("but found 1 mismatch.", run.Error.Message);
        Assert.StartsWith(Warning, Assert.Single(run.Output));
    }

    [Fact]
    public async Task A_poll_with_a_doubtful_schema_fails_without_waiting()
    {
        Use(new Server("{}"));

        var message = await Fails("""When I poll "/" for up to 60 seconds until it matches schema "order.schema.json" """);

        Assert.StartsWith($"A warning is a failure in strict mode.\n\n{Warning}", message);
    }

    [Fact]
    public async Task The_setting_can_be_false()
    {
        Folder.Write("jsonlite.json", """{"strict": false}""");
        Respond("{}");

        var run = await Run("""Then the response matches schema "order.schema.json" """);

        Assert.Equal(ScenarioExecutionStatus.OK, run.Status);
    }

    [Fact]
    public async Task The_setting_takes_only_a_boolean()
    {
        Folder.Write("jsonlite.json", """{"strict": "yes"}""");

        var message = await Refuses("""Then the response matches schema "order.schema.json" """);

        Assert.Contains("\"strict\" takes true or false.", message);
    }
}
