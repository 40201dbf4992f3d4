using JsonLite.Bdd.Scopes;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Events;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.CleaningUp;

/// <summary>
/// Runs a scenario's clean-ups before its first AfterScenario hook, which might stop the server. It is no hook itself,
/// so that a suite without clean-ups pays nothing. Each test thread has one.
/// </summary>
internal sealed class CleanUpListener(ITestThreadExecutionEventPublisher events, IContextManager contexts)
    : IAsyncExecutionEventListener
{
    private bool _isListening;

    public void Listen()
    {
        if (!_isListening)
        {
            events.AddListener(this);
            _isListening = true;
        }
    }

    public Task OnEventAsync(IExecutionEvent executionEvent)
    {
        if (executionEvent is HookStartedEvent { HookType: HookType.AfterScenario })
        {
            return CleanUpAsync(contexts.ScenarioContext);
        }

        return Task.CompletedTask;
    }

    private static async Task CleanUpAsync(ScenarioContext scenario)
    {
        var cleanUps = scenario.ScenarioContainer.Resolve<ScenarioScope>().Resolve<CleanUps>();
        await cleanUps.RunAsync().ConfigureAwait(false);

        // The last hook fails a scenario that has passed. Any hook before it may throw, so this is written in any case.
        if (cleanUps.Failures is not null)
        {
            scenario.ScenarioContainer.Resolve<IReqnrollOutputHelper>().WriteLine(cleanUps.Failures);
        }
    }
}
