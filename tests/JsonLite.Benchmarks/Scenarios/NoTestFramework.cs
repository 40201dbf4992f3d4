using JsonLite.Benchmarks.Scenarios;
using Reqnroll;
using Reqnroll.Infrastructure;
using Reqnroll.Plugins;
using Reqnroll.Tracing;
using Reqnroll.UnitTestProvider;

[assembly: RuntimePlugin(typeof(NoTestFramework))]

namespace JsonLite.Benchmarks.Scenarios;

/// <summary>Lets Reqnroll run without a test framework, whose cost for each test would flatter the ratio.</summary>
public sealed class NoTestFramework : IRuntimePlugin, IUnitTestRuntimeProvider
{
    private const string Name = "none";

    public void Initialize(RuntimePluginEvents events, RuntimePluginParameters parameters, UnitTestProviderConfiguration provider)
    {
        provider.UseUnitTestProvider(Name);
        events.RegisterGlobalDependencies += (_, arguments) =>
            arguments.ObjectContainer.RegisterInstanceAs<IUnitTestRuntimeProvider>(this, Name);
        events.CustomizeTestThreadDependencies += (_, arguments) =>
        {
            arguments.ObjectContainer.RegisterTypeAs<NullListener, ITraceListener>();
            arguments.ObjectContainer.RegisterTypeAs<ReqnrollAttachmentHandler, IReqnrollAttachmentHandler>();
        };
    }

    public ScenarioExecutionStatus? DetectExecutionStatus(Exception exception) => null;

    public void TestPending(string message) => throw new InvalidOperationException(message);

    public void TestInconclusive(string message) => throw new InvalidOperationException(message);

    public void TestIgnore(string message) => throw new InvalidOperationException(message);
}
