using JsonLite.Bdd;
using JsonLite.Http.Projects;
using JsonLite.Tests.Steps;
using Reqnroll;
using Reqnroll.Plugins;
using Reqnroll.UnitTestProvider;

[assembly: RuntimePlugin(typeof(ReqnrollHost))]

namespace JsonLite.Tests.Steps;

/// <summary>What came of a scenario.</summary>
public sealed record Run(ScenarioExecutionStatus Status, Exception Error, List<string> Attachments, List<string> Output);

/// <summary>
/// Runs Gherkin text through the real Reqnroll runtime, as generated test code would, so that a test can look at a failure.
/// </summary>
public sealed class ReqnrollHost : IRuntimePlugin
{
    private static readonly Lazy<Task<ReqnrollRun>> Shared = new(() => ReqnrollRun.StartAsync());

    public void Initialize(RuntimePluginEvents events, RuntimePluginParameters parameters, UnitTestProviderConfiguration provider)
    {
        provider.UseUnitTestProvider("host");
        events.RegisterGlobalDependencies += (_, arguments) =>
            arguments.ObjectContainer.RegisterTypeAs<Silent, IUnitTestRuntimeProvider>("host");
    }

    internal static async Task<Run> RunAsync(string text, Project project, Action<ApiContext> before) =>
        Assert.Single(await RunFeatureAsync(text, project, before));

    internal static async Task<List<Run>> RunFeatureAsync(string text, Project project, Action<ApiContext> before)
    {
        var run = await Shared.Value;
        return await run.RunFeatureAsync(text, project, before);
    }

    internal sealed class Silent : IUnitTestRuntimeProvider, IReqnrollOutputHelper
    {
        public List<string> Attachments { get; } = [];

        public List<string> Lines { get; } = [];

        public void AddAttachment(string filePath) => Attachments.Add(filePath);

        public ScenarioExecutionStatus? DetectExecutionStatus(Exception exception) => null;

        public void TestPending(string message) => throw new InvalidOperationException(message);

        public void TestInconclusive(string message) => throw new InvalidOperationException(message);

        public void TestIgnore(string message) => throw new InvalidOperationException(message);

        public void WriteLine(string message) => Lines.Add(message);

        public void WriteLine(string format, params object[] args) => Lines.Add(string.Format(format, args));
    }
}
