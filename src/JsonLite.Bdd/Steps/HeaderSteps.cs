using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Checks;
using JsonLite.Rules;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check a response's headers.</summary>
[Binding]
internal sealed class HeaderSteps(Scenario scenario, StepRules rules, StepRunner runner, StepFailures failures)
{
    private const string TheHeader = $"the response header {Name}";

    [StepDefinition($"^{TheHeader} is {Quoted}$")]
    public void Is(string name, string value) => Check(name, $"to be \"{value}\"", () =>
    {
        var source = rules.Here;
        var text = Literals.FillQuoted(value, scenario.Variables);
        return new EnumRule(source, [Node.FromText(text)]);
    });

    [StepDefinition($"^{TheHeader} matches {Quoted}$")]
    public void Matches(string name, string rule) => Check(name, $"to match \"{rule}\"", () => rules.Read(rule));

    [StepDefinition($"^{TheHeader} is absent$")]
    public void IsAbsent(string name) => Check(name, "to be absent", () => new AbsentRule(rules.Here));

    private void Check(string nameTemplate, string expectation, Func<Rule> readRule) => runner.Inspect(() =>
    {
        var name = Header.CheckName(scenario.Variables.Fill(nameTemplate));
        var check = new HeaderCheck(name, readRule(), expectation);
        var headers = scenario.Response.RequireHttp().Headers;
        var verdict = check.Run(headers);
        if (verdict.Passed)
        {
            return;
        }

        // The report shows the headers in place of the body, so it masks by their names and not by the body's paths.
        var masks = scenario.Secrets.HeaderMasks([name, .. check.KeysOf(headers)]);
        var report = failures.ReportWithRequest() with { Masks = masks };
        throw failures.Mismatch(report.Lines(verdict));
    });
}
