using JsonLite.Bdd.Scopes;
using JsonLite.Bdd.State;
using Reqnroll;

namespace JsonLite.Bdd.Steps;

/// <summary>Warns, when a scenario has passed, of the set-up that no request used.</summary>
[Binding]
internal sealed class UnusedSetupHook(UnusedSetup unused, ScenarioContext context, ScenarioScope scope)
{
    // It comes last, because in strict mode it throws, and Reqnroll then skips the hooks that follow.
    [AfterScenario(Order = int.MaxValue)]
    public void Warn()
    {
        // A scenario that stopped early had no chance to use its set-up.
        if (unused.IsEmpty || context.ScenarioExecutionStatus != ScenarioExecutionStatus.OK)
        {
            return;
        }

        // These are resolved only now, since the hook also runs for scenarios that have none of our steps.
        var warnings = unused.Warnings(scope.Resolve<Requests>().Headers);
        scope.Api.Warn([.. warnings]);
    }
}
