using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Http.Reporting;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check a response's status.</summary>
[Binding]
internal sealed class StatusSteps(Scenario scenario, StepRunner runner, StepFailures failures)
{
    [StepDefinition($"^the response status is {Amount}$")]
    public void Status(string status) => runner.Inspect(() =>
    {
        var expected = Amounts.ParseCount(scenario.Variables.Fill(status));
        var response = scenario.Response.RequireHttp();
        if (response.Status == expected)
        {
            return;
        }

        // The preview comes before the report, because it can find secrets that the report must mask.
        var preview = BodyPreview.Of(response, scenario.Secrets).ToList();
        var headline = $"Expected response status to be {expected}, but found {response.StatusText}.";
        throw failures.Mismatch(failures.ReportWithRequest().Lines(headline, preview));
    });
}
