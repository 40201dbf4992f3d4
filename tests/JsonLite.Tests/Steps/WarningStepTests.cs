using Reqnroll;

namespace JsonLite.Tests.Steps;

public class WarningStepTests : StepTest
{
    public WarningStepTests() => Folder.Write("order.schema.json", """{"type": "object", "requierd": ["id"]}""");

    [Fact]
    public async Task Each_step_writes_its_own_warnings_and_no_earlier_ones()
    {
        Respond("{}");

        var run = await Run("""
            Then the response matches schema "order.schema.json"
            And the response at "id" is absent
            And the response matches schema "order.schema.json"
            """);

        Assert.Equal(ScenarioExecutionStatus.OK, run.Status);
        Assert.Equal(2, run.Output.Count);
    }

    [Fact]
    public async Task A_poll_that_runs_out_warns_once()
    {
        Use(new Server("[]"));

        var run = await Run("""When I poll "/" for up to 0.2 seconds until it matches schema "order.schema.json" """);

        Assert.IsType<MismatchException>(run.Error);
        Assert.StartsWith("warning: order.schema.json:1:20: ", Assert.Single(run.Output));
    }
}
