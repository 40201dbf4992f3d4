using System.Globalization;
using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The step that checks how long a response took.</summary>
[Binding]
internal sealed class TimeSteps(Scenario scenario, StepRunner runner, StepFailures failures)
{
    [StepDefinition($"^the response time is (?:under|less than) {Amount} ?(ms|milliseconds?|s|seconds?)$")]
    public void IsUnder(string amount, string unit) => runner.Inspect(() =>
    {
        var filled = scenario.Variables.Fill(amount);
        var limit = Amounts.ParseTime(filled, unit);
        var elapsed = scenario.Response.RequireHttp().Elapsed
            ?? throw new JsonLiteException("This response was not sent by a step, so its time is not known.");
        if (elapsed < limit)
        {
            return;
        }

        var milliseconds = Math.Ceiling(elapsed.TotalMilliseconds).ToString(CultureInfo.InvariantCulture);
        var headline = $"Expected response time to be under {filled} {unit}, but it took {milliseconds} ms.";
        throw failures.Mismatch(failures.ReportWithRequest().Lines(headline, details: []));
    });
}
