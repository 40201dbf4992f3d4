using JsonLite.Bdd.CleaningUp;
using JsonLite.Bdd.Defined;
using JsonLite.Bdd.Scopes;
using JsonLite.Http.Projects;
using Reqnroll.Infrastructure;
using Reqnroll.Plugins;

namespace JsonLite.Bdd.Plugin;

/// <summary>
/// Registers what outlives a scenario, and gives the run, each feature and each scenario an <see cref="ApiContext"/>
/// of its own. Reqnroll's containers are nested, so otherwise all scenarios would share the one that a hook asked for.
/// </summary>
internal static class Registrations
{
    public static void ForRun(object? sender, RegisterGlobalDependenciesEventArgs arguments)
    {
        var run = arguments.ObjectContainer;
        run.RegisterInstanceAs(Project.Current);
        run.RegisterInstanceAs(new OnceRuns());
        run.RegisterFactoryAs(() => new StartingState(run.Resolve<Project>()));
        run.RegisterFactoryAs(() => new ApiContext(run.Resolve<StartingState>));
    }

    public static void ForTestThread(object? sender, CustomizeTestThreadDependenciesEventArgs arguments)
    {
        var thread = arguments.ObjectContainer;
        thread.RegisterTypeAs<CleanUpListener, CleanUpListener>();

        // Reqnroll would never use a matcher that was registered for the whole run.
        thread.RegisterTypeAs<StepMatcher, IStepDefinitionMatchService>();

        // A plugin for another container has registered its resolver by this time.
        var theirs = thread.BaseContainer.Resolve<ITestObjectResolver>();
        thread.RegisterInstanceAs<ITestObjectResolver>(new BindingResolver(theirs));
    }

    public static void ForFeature(object? sender, CustomizeFeatureDependenciesEventArgs arguments)
    {
        var feature = arguments.ObjectContainer;
        var start = feature.BaseContainer.Resolve<StartingState>().ForFeature();
        feature.RegisterInstanceAs(start);
        feature.RegisterFactoryAs(() => ContextOfFeature(start, feature.Resolve<IContextManager>()));
    }

    public static void ForScenario(object? sender, CustomizeScenarioDependenciesEventArgs arguments)
    {
        var scenario = arguments.ObjectContainer;
        scenario.RegisterTypeAs<ScenarioScope, ScenarioScope>();
        scenario.RegisterFactoryAs(() => ContextOfScenario(scenario.Resolve<ScenarioScope>()));
    }

    // A hook may keep its context, as a custom rule's lambda does. While a scenario runs, it stands for that scenario.
    private static ApiContext ContextOfFeature(StartingState start, IContextManager contexts) => new(() =>
    {
        var running = contexts.ScenarioContext;
        if (running is null)
        {
            return start;
        }

        return running.ScenarioContainer.Resolve<ScenarioScope>().Api;
    });

    private static ApiContext ContextOfScenario(ScenarioScope scope)
    {
        // The state is made at once, so that the context can still be read when the scenario's container is gone.
        _ = scope.Api;
        return new ApiContext(() => scope.Api);
    }
}
