using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http;
using JsonLite.Http.Checks;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check a response's headers.</summary>
[Binding]
internal sealed class HeaderSteps(Scenario scenario, StepClaims claims, StepRunner runner, StepFailures failures)
{
    [StepDefinition($"^the response header {Name} {Claim.OfField}$")]
    public void Check(string nameTemplate, string words) => runner.Inspect(() =>
    {
        var name = Header.CheckName(scenario.Variables.Fill(nameTemplate));
        var claim = Claim.Parse(words);
        var check = new HeaderCheck(name, claims.RuleForText(claim), claim.Expectation);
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
