using JsonLite.Http.Projects;
using Reqnroll;
using Reqnroll.BoDi;

namespace JsonLite.Bdd.Scopes;

/// <summary>
/// Makes a scenario's state and our binding classes. They live in Reqnroll's container for the scenario, which makes
/// each class on first use, so none needs to be registered.
/// </summary>
internal sealed class ScenarioScope
{
    private readonly IObjectContainer _scenarioContainer;
    private IObjectContainer _container;
    private IApiState? _api;

    public ScenarioScope(IObjectContainer scenarioContainer, StartingState start)
    {
        _scenarioContainer = scenarioContainer;
        _container = scenarioContainer;
        if (!start.IsEmpty)
        {
            start.ApplyTo(Api);
        }
    }

    public IApiState Api => _api ??= Resolve<ScenarioApiState>();

    public object Resolve(Type type) => _container.Resolve(type);

    public T Resolve<T>() => _container.Resolve<T>();

    /// <summary>Makes a second, empty set of state for the same scenario. The caller disposes it.</summary>
    public IObjectContainer CreateSeparateState()
    {
        // A child of the scenario's container would find the scenario's own state there, so this is its sibling.
        var separate = new ObjectContainer(Resolve<FeatureContext>().FeatureContainer);
        separate.RegisterInstanceAs(this);
        separate.RegisterInstanceAs(_scenarioContainer.Resolve<ScenarioContext>());
        separate.RegisterInstanceAs(_scenarioContainer.Resolve<ScenarioInfo>());
        separate.RegisterInstanceAs(_scenarioContainer.Resolve<Project>());
        separate.RegisterInstanceAs(_scenarioContainer.Resolve<IReqnrollOutputHelper>());
        return separate;
    }

    /// <summary>Runs steps on a separate state. Our steps and every ApiContext use it until they end.</summary>
    public async Task RunInAsync(IObjectContainer separate, Func<Task> steps)
    {
        var outerContainer = _container;
        var outerApi = _api;
        _container = separate;
        _api = null;
        try
        {
            await steps().ConfigureAwait(false);
        }
        finally
        {
            _container = outerContainer;
            _api = outerApi;
        }
    }
}
