using JsonLite.Bdd.Plugin;
using Reqnroll.Plugins;
using Reqnroll.UnitTestProvider;

[assembly: RuntimePlugin(typeof(JsonLitePlugin))]

namespace JsonLite.Bdd.Plugin;

/// <summary>Makes the steps known to Reqnroll, so that a package reference is all the set-up.</summary>
internal sealed class JsonLitePlugin : IRuntimePlugin
{
    public void Initialize(
        RuntimePluginEvents runtimePluginEvents,
        RuntimePluginParameters runtimePluginParameters,
        UnitTestProviderConfiguration unitTestProviderConfiguration)
    {
        runtimePluginEvents.ConfigurationDefaults += AddStepAssembly;
        runtimePluginEvents.RegisterGlobalDependencies += Registrations.ForRun;
        runtimePluginEvents.CustomizeTestThreadDependencies += Registrations.ForTestThread;
        runtimePluginEvents.CustomizeFeatureDependencies += Registrations.ForFeature;
        runtimePluginEvents.CustomizeScenarioDependencies += Registrations.ForScenario;
    }

    private static void AddStepAssembly(object? sender, ConfigurationDefaultsEventArgs arguments)
    {
        var stepAssemblies = arguments.ReqnrollConfiguration.AdditionalStepAssemblies;
        var ourName = typeof(JsonLitePlugin).Assembly.GetName().Name!;
        if (!stepAssemblies.Contains(ourName))
        {
            stepAssemblies.Add(ourName);
        }
    }
}
