using Reqnroll;

namespace JsonLite.Tests.Steps;

/// <summary>Runs each scenario twice: as it is, and in strict mode.</summary>
public abstract class DoubtTest : StepTest
{
    /// <summary>Gives the one warning of a scenario that passes, and that in strict mode fails with those words.</summary>
    protected async Task<string> Warns(string steps)
    {
        var run = await Run(steps);
        Assert.True(run.Status == ScenarioExecutionStatus.OK && run.Error is null, $"{run.Status}: {run.Error}");
        var warning = Assert.Single(run.Output);

        var strict = await RunStrictly(steps);
        Assert.Contains(warning, Assert.IsType<MismatchException>(strict.Error).Message);
        return warning;
    }

    protected async Task IsSilent(string steps)
    {
        var run = await RunStrictly(steps);
        Assert.True(run.Status == ScenarioExecutionStatus.OK && run.Error is null, $"{run.Status}: {run.Error}");
        Assert.Empty(run.Output);
    }

    protected Task<Run> RunStrictly(string steps)
    {
        Folder.Write("jsonlite.json", """{"strict": true}""");
        return Run(steps);
    }
}
