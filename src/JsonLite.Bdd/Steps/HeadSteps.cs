using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http;
using JsonLite.Http.Reporting;
using JsonLite.Matching;
using JsonLite.Paths;
using JsonLite.Rules;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check a response's status and headers.</summary>
[Binding]
internal sealed class HeadSteps(Scenario scenario, Schemas schemas, StepRunner runner, StepLocator locator)
{
    [StepDefinition($"^the response status is {Amount}$")]
    public void Status(string status) => runner.Inspect(() =>
    {
        var (expected, response) = (Count(status, scenario), scenario.HttpResponse);
        if (response.Status != expected)
        {
            // The preview can find secrets that the report must then mask.
            var body = BodyPreview.Of(response, scenario.Secrets).ToList();
            throw runner.Failure(runner.Report.Lines($"Expected response status to be {expected}, but found {response.StatusText}.", body));
        }
    });

    [StepDefinition($"^the response header {Name} is {Quoted}$")]
    public void HeaderIs(string name, string value) =>
        CheckHeader(name, $"to be \"{value}\"", origin => new EnumRule(SourcePosition.StartOf(origin), [Node.FromText(scenario.Memory.FillQuoted(value))]));

    [StepDefinition($"^the response header {Name} matches {Quoted}$")]
    public void HeaderMatches(string name, string rule) => CheckHeader(name, $"to match \"{rule}\"", origin => schemas.ReadRule(rule, origin));

    [StepDefinition($"^the response header {Name} is absent$")]
    public void HeaderIsAbsent(string name) => CheckHeader(name, "to be absent", origin => new AbsentRule(SourcePosition.StartOf(origin)));

    // A header is text, unless the rule takes no text and the header reads as a number or boolean.
    private static string AsJson(string text, Rule? rule) =>
        (rule?.Types & JsonTypes.String) == 0 && (text is "true" or "false" || Number.TryParse(text) is not null) ? text : JsonText.Quote(text);

    // The headers become a JSON object, so that they get the same rules and the same report as a body.
    private void CheckHeader(string nameTemplate, string expectation, Func<Origin, Rule> read) => runner.Inspect(() =>
    {
        var (name, rule) = (Header.CheckName(scenario.Variables.Fill(nameTemplate)), read(locator.OfStep(SyntaxErrors.SchemaRole)));
        var headers = scenario.HttpResponse.Headers;
        var names = headers.Select(header => header.Is(name) ? name : header.Name).Distinct(StringComparer.OrdinalIgnoreCase).ToList();
        var root = Node.Parse(CompactJson.Object(names.Select(key => (key, AsJson(headers.ValueOf(key)!, key == name ? rule : null)))));
        var verdict = new Verdict($"header \"{name}\" {expectation}", new PathCheck(PathQuery.Parse("$" + PathText.Key(name)), rule).Run(root))
        {
            IsPartial = true,
            Outcome = !names.Contains(name) ? "there is none" : rule is EnumRule or AbsentRule ? "it is not" : "it does not",
        };
        runner.Require(verdict, report => report with { Masks = scenario.Secrets.HeaderMasks([name, .. names]) });
    });
}
