using JsonLite.Bdd.CleaningUp;
using JsonLite.Bdd.Requesting;
using JsonLite.Bdd.Scopes;
using Reqnroll;

namespace JsonLite.Bdd.Steps;

/// <summary>Has the last word on a scenario that has passed. Every scenario pays for a hook, so there is one.</summary>
[Binding]
internal sealed class ScenarioEndHook(
    CleanUps cleanUps,
    UnusedSetup unused,
    ScenarioContext context,
    ScenarioScope scope)
{
    // It comes last, because it may throw, and Reqnroll then skips the hooks that follow.
    [AfterScenario(Order = int.MaxValue)]
    public void Conclude()
    {
        // A scenario that stopped early keeps its own failure, and had no chance to use its set-up.
        if (context.ScenarioExecutionStatus != ScenarioExecutionStatus.OK)
        {
            return;
        }

        if (cleanUps.Failures is not null)
        {
            throw new MismatchException(cleanUps.Failures);
        }

        if (!unused.IsEmpty)
        {
            WarnOfUnusedSetup();
        }
    }

    // The requests are resolved only here, since the hook also runs for scenarios that have none of our steps.
    private void WarnOfUnusedSetup()
    {
        var warnings = unused.Warnings(scope.Resolve<Requests>().Headers);
        scope.Api.Warn([.. warnings]);
    }
}
