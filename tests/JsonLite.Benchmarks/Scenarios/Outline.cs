using System.Globalization;
using Gherkin.CucumberMessages;
using Gherkin.CucumberMessages.Pickles;
using Io.Cucumber.Messages.Types;
using Reqnroll;
using Reqnroll.Formatters.RuntimeSupport;

namespace JsonLite.Benchmarks.Scenarios;

/// <summary>A scenario outline of one request and some checks, which Reqnroll runs as generated code would have it.</summary>
public sealed class Outline : IFeatureLevelCucumberMessages
{
    public const int Rows = 300;

    /// <param name="steps">The steps, in which &lt;row&gt; stands for the number of the row.</param>
    public Outline(string steps)
    {
        var rows = string.Concat(Enumerable.Range(1, Rows).Select(row => $"| {row} |\n"));
        var text = $"Feature: Orders\nScenario Outline: One\n{steps}\nExamples:\n| row |\n{rows}";

        var ids = new IncrementingIdGenerator();
        var parsed = new Gherkin.Parser().Parse(new StringReader(text));
        GherkinDocument = new AstMessagesConverter(ids).ConvertGherkinDocumentToEventArgs(parsed, "Features/orders.feature");
        Pickles = new PickleCompiler(ids).Compile(GherkinDocument);
    }

    public GherkinDocument GherkinDocument { get; }

    public IEnumerable<Pickle> Pickles { get; }

    public bool HasMessages => true;

    public Source Source => null;

    /// <summary>Runs every row. One that does not pass throws.</summary>
    public async Task RunAsync(ITestRunner runner)
    {
        var culture = new CultureInfo("en-US");
        await runner.OnFeatureStartAsync(new FeatureInfo(culture, "Features", "Orders", null, ProgrammingLanguage.CSharp, [], this));
        foreach (var pickle in Pickles)
        {
            runner.OnScenarioInitialize(new ScenarioInfo(pickle.Name, null, [], null), null);
            await runner.OnScenarioStartAsync();
            await runner.WhenAsync(pickle.Steps[0].Text, null, null, "When ");
            foreach (var check in pickle.Steps.Skip(1))
            {
                await runner.ThenAsync(check.Text, null, null, "Then ");
            }

            await runner.CollectScenarioErrorsAsync();
            await runner.OnScenarioEndAsync();
        }

        await runner.OnFeatureEndAsync();
    }
}
