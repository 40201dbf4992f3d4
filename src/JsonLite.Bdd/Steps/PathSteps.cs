using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Rules;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check the values at paths.</summary>
[Binding]
internal sealed class PathSteps(Scenario scenario, Schemas schemas, StepRunner runner, StepLocator locator)
{
    private const string At = $"^the response at {Quoted}";

    [StepDefinition(At + """ is (".*"|-?[0-9]\S*|(?!absent$)[A-Za-z]\w*|\$\{[^}]*\}|\[.*\]|\{.*\})$""")]
    public void Is(string path, string value) => Check(path, $"to be {value}", origin => schemas.Literal(value, origin));

    [StepDefinition($"{At} is absent$")]
    public void IsAbsent(string path) => Check(path, "to be absent", origin => new AbsentRule(SourcePosition.StartOf(origin)));

    [StepDefinition($"{At} has {Amount} items?$")]
    public void HasItems(string path, string amount) => Check(path, $"to have {amount} item{(amount is "1" ? "" : "s")}", origin =>
    {
        var count = Count(amount, scenario);
        return new SizeRule(SourcePosition.StartOf(origin), JsonTypes.Array, count, count);
    });

    [StepDefinition($"{At} matches {Quoted}$")]
    public void MatchesRule(string path, string rule) => Check(path, $"to match \"{rule}\"", origin => schemas.ReadRule(rule, origin));

    [StepDefinition("^the response has:$")]
    public void Has(DataTable table) => runner.Check(() =>
    {
        var checks = Tables.Paths(table, needsRules: true).ConvertAll(schemas.ReadRow);
        return new Verdict("to match the table", [.. checks.SelectMany(check => check.Run(scenario.Json))]) { IsPartial = true };
    });

    private void Check(string path, string expectation, Func<Origin, Rule> read) => runner.Check(() =>
    {
        var check = new PathCheck(PathTemplate.Parse(path, scenario.Variables), read(locator.OfStep(SyntaxErrors.SchemaRole)));
        return new Verdict($"at \"{check.Path.Text}\" {expectation}", check.Run(scenario.Json)) { IsPartial = true };
    });
}
