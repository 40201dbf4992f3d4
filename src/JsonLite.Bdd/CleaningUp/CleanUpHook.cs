using Reqnroll;

namespace JsonLite.Bdd.CleaningUp;

/// <summary>Fails a scenario that has passed, if one of its clean-ups did not.</summary>
[Binding]
internal sealed class CleanUpHook(ScenarioContext scenario, CleanUps cleanUps)
{
    // This comes after the team's hooks, since Reqnroll runs no more hooks once one has thrown.
    [AfterScenario(Order = int.MaxValue - 1)]
    public void FailIfRefused()
    {
        if (cleanUps.Failures is not null && scenario.ScenarioExecutionStatus == ScenarioExecutionStatus.OK)
        {
            throw new MismatchException(cleanUps.Failures);
        }
    }
}
