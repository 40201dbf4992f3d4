using System.Diagnostics;
using JsonLite.Bdd.Requesting;
using JsonLite.Bdd.Scopes;
using JsonLite.Bdd.State;

namespace JsonLite.Bdd.Defined;

/// <summary>
/// Runs an <c>@once</c> step, or waits for the scenario that does, and gives the caller what the step has set. The step
/// runs on a copy of the first caller's session, so that scenario gets no more from it than any other.
/// </summary>
[StackTraceHidden]
internal sealed class OnceRunner(OnceRuns runs, ScenarioScope scope)
{
    /// <summary>The innermost run whose steps this scenario is running.</summary>
    private OnceRun? _current;

    public async Task RunAsync(Definition definition, CallArguments arguments, Func<Task> steps)
    {
        // The step may send the caller's headers, and a warning must not depend on which caller came first.
        scope.Resolve<UnusedSetup>().MarkHeadersUsed();

        var offered = new OnceRun();
        var run = runs.GetOrAdd(definition, arguments, offered);
        if (_current is not null && !_current.TryWaitFor(run))
        {
            throw definition.UsesItself();
        }

        if (run == offered)
        {
            await run.RunAsync(() => RunApartAsync(run, steps));
        }

        try
        {
            scope.Resolve<Sessions>().Adopt(await run.Outcome);
        }
        catch (InnerStepException failure)
        {
            // The steps that led there are shown with their arguments, and one of those may be a password.
            scope.Resolve<Scenario>().Secrets.Add(failure.Secrets);
            throw;
        }
    }

    private async Task<Session> RunApartAsync(OnceRun run, Func<Task> steps)
    {
        var state = scope.CreateSeparateState();
        state.Add(runs.CleanUps);
        var sessions = state.Resolve<Sessions>();
        var start = scope.Resolve<Sessions>().Seed(sessions);

        var outer = _current;
        _current = run;
        try
        {
            await scope.RunInAsync(state, steps);
        }
        finally
        {
            _current = outer;
        }

        return sessions.ChangesSince(start);
    }
}
