using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http.Checks;

namespace JsonLite.Bdd.Checking;

/// <summary>Checks the status of the last response.</summary>
internal sealed class StepStatuses(Scenario scenario, BodyFailures failures)
{
    /// <summary>Reads words such as "200", "2xx", "200 or ${created}" and "not 500".</summary>
    public StatusExpectation Read(string template) => StatusExpectation.Parse(scenario.Variables.Fill(template));

    /// <summary>Fails the running step unless the last response has such a status.</summary>
    /// <param name="expected">What the status must be.</param>
    /// <param name="reason">What follows the expectation in a failure, such as " within 10 s".</param>
    public void Require(StatusExpectation expected, string reason = "")
    {
        var response = scenario.Response.RequireHttp();
        var status = response.Status!.Value;
        if (expected.Holds(status))
        {
            scenario.Response.IsStatusExpected |= expected.AsksFor(status);
            return;
        }

        throw failures.Mismatch($"Expected response status {expected.Words}{reason}, but found {response.StatusText}.");
    }
}
