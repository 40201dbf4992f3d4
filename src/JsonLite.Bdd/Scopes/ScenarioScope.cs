using Reqnroll.BoDi;

namespace JsonLite.Bdd.Scopes;

/// <summary>Holds a scenario's state and our binding classes. Each is made on first use.</summary>
internal sealed class ScenarioScope
{
    private readonly IObjectContainer _scenarioContainer;
    private StateSet _state;
    private IApiState? _api;

    public ScenarioScope(IObjectContainer scenarioContainer, StartingState start)
    {
        _scenarioContainer = scenarioContainer;
        _state = CreateSeparateState();
        if (!start.IsEmpty)
        {
            start.ApplyTo(Api);
        }
    }

    public IApiState Api => _api ??= Resolve<ScenarioApiState>();

    public object Resolve(Type type) => _state.Resolve(type);

    public T Resolve<T>() => _state.Resolve<T>();

    /// <summary>Makes another, empty set of state for the same scenario.</summary>
    public StateSet CreateSeparateState()
    {
        var state = new StateSet(_scenarioContainer);
        state.Add(this);
        return state;
    }

    /// <summary>Runs steps on a separate state. Our steps and every ApiContext use it until they end.</summary>
    public async Task RunInAsync(StateSet separate, Func<Task> steps)
    {
        var outerState = _state;
        var outerApi = _api;
        _state = separate;
        _api = null;
        try
        {
            await steps().ConfigureAwait(false);
        }
        finally
        {
            _state = outerState;
            _api = outerApi;
        }
    }
}
