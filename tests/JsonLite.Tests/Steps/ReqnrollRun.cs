using System.Globalization;
using Gherkin.CucumberMessages;
using Gherkin.CucumberMessages.Pickles;
using Io.Cucumber.Messages.Types;
using JsonLite.Bdd;
using JsonLite.Http.Projects;
using Reqnroll;
using Reqnroll.BoDi;
using Reqnroll.Formatters.RuntimeSupport;
using Reqnroll.Infrastructure;
using Exception = System.Exception;

namespace JsonLite.Tests.Steps;

/// <summary>One test run of the real Reqnroll runtime, driven as generated test code would drive it.</summary>
internal sealed class ReqnrollRun
{
    private readonly ITestRunnerManager _manager;

    private ReqnrollRun(ITestRunnerManager manager) => _manager = manager;

    /// <param name="customize">Changes the run's container, as a plugin would.</param>
    public static async Task<ReqnrollRun> StartAsync(Action<IObjectContainer> customize = null)
    {
        // Reqnroll would report usage over the network, and trace every step to the console.
        Environment.SetEnvironmentVariable("REQNROLL_TELEMETRY_ENABLED", "0");
        Console.SetOut(TextWriter.Null);

        var assembly = typeof(ReqnrollRun).Assembly;
        var container = new ContainerBuilder().CreateGlobalContainer(assembly);
        customize?.Invoke(container);
        var manager = container.Resolve<ITestRunnerManager>();
        manager.Initialize(assembly);
        await manager.FireTestRunStartAsync();
        return new ReqnrollRun(manager);
    }

    public Task EndAsync() => _manager.FireTestRunEndAsync();

    /// <summary>Runs the scenarios of a feature, one after the other.</summary>
    public async Task<List<Run>> RunFeatureAsync(string text, Project project, Action<ApiContext> before = null)
    {
        var ids = new IncrementingIdGenerator();
        var parsed = new Gherkin.Parser().Parse(new StringReader(text));
        var converter = new AstMessagesConverter(ids);
        var document = converter.ConvertGherkinDocumentToEventArgs(parsed, "Features/orders.feature");
        var pickles = new PickleCompiler(ids).Compile(document);
        var culture = new CultureInfo(document.Feature.Language is "de" ? "de-DE" : "en-US");
        var tags = document.Feature.Tags.Select(tag => tag.Name.TrimStart('@')).ToArray();
        var messages = new Messages(document, pickles);
        var feature = new FeatureInfo(culture, "Features", "Orders", null, ProgrammingLanguage.CSharp, tags, messages);

        var runner = _manager.GetTestRunner();
        await runner.OnFeatureStartAsync(feature);
        List<Run> outcomes = [];
        foreach (var pickle in pickles)
        {
            outcomes.Add(await RunScenarioAsync(runner, document.Feature, pickle, project, before));
        }

        await runner.OnFeatureEndAsync();
        TestRunnerManager.ReleaseTestRunner(runner);
        return outcomes;
    }

    private static async Task<Run> RunScenarioAsync(
        ITestRunner runner, Feature feature, Pickle pickle, Project project, Action<ApiContext> before)
    {
        var title = feature.Children.Single(child => child.Scenario?.Id == pickle.AstNodeIds[0]).Scenario.Name;
        runner.OnScenarioInitialize(new ScenarioInfo(title, null, [], null), null);
        var scenario = runner.ScenarioContext;
        var output = new ReqnrollHost.Silent();
        scenario.ScenarioContainer.RegisterInstanceAs(project);
        scenario.ScenarioContainer.RegisterInstanceAs<IReqnrollOutputHelper>(output);
        await runner.OnScenarioStartAsync();
        before?.Invoke(scenario.ScenarioContainer.Resolve<ApiContext>());

        var written = feature.Children.SelectMany(child => child.Background?.Steps ?? child.Scenario.Steps).ToList();
        foreach (var step in pickle.Steps)
        {
            await RunStepAsync(runner, step, written.Single(other => other.Id == step.AstNodeIds[0]));
        }

        try
        {
            await runner.OnScenarioEndAsync();
        }
        catch (Exception errorOfHook)
        {
            // A test runner shows this beside the scenario's own error, so a hook must throw only if there is none.
            Assert.Same(scenario.TestError, errorOfHook);
        }

        return new Run(scenario.ScenarioExecutionStatus, scenario.TestError, output.Attachments, output.Lines);
    }

    private static Task RunStepAsync(ITestRunner runner, PickleStep step, Step written)
    {
        Func<string, string, Table, string, Task> run = written.KeywordType switch
        {
            StepKeywordType.CONTEXT => runner.GivenAsync,
            StepKeywordType.ACTION => runner.WhenAsync,
            StepKeywordType.OUTCOME => runner.ThenAsync,
            _ => runner.AndAsync,
        };
        return run(step.Text, step.Argument?.DocString?.Content, ToTable(step.Argument?.DataTable), written.Keyword);
    }

    private static Table ToTable(PickleTable written)
    {
        if (written is null)
        {
            return null;
        }

        var rows = written.Rows.ConvertAll(row => row.Cells.Select(cell => cell.Value).ToArray());
        var table = new Table(rows[0]);
        foreach (var row in rows.Skip(1))
        {
            table.AddRow(row);
        }

        return table;
    }

    private sealed record Messages(GherkinDocument GherkinDocument, IEnumerable<Pickle> Pickles)
        : IFeatureLevelCucumberMessages
    {
        public bool HasMessages => true;

        public Source Source => null;
    }
}
