using JsonLite.Bdd.State;
using JsonLite.Http.Reporting;

namespace JsonLite.Bdd.Running;

/// <summary>Makes the failure of a check that has no JSON to mark, and shows the start of the body instead.</summary>
internal sealed class BodyFailures(Scenario scenario, StepFailures failures)
{
    public MismatchException Mismatch(string headline)
    {
        // The preview comes before the report, because it can find secrets that the report must mask.
        var preview = BodyPreview.Of(scenario.Response.RequireWhole(), scenario.Secrets).ToList();
        return failures.Mismatch(failures.ReportWithRequest().Lines(headline, preview));
    }
}
