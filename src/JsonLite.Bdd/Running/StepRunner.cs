using System.Diagnostics;
using JsonLite.Bdd.State;
using JsonLite.Findings;
using JsonLite.Http.Checks;
using JsonLite.Reporting;
using Reqnroll;

namespace JsonLite.Bdd.Running;

/// <summary>Runs the body of a step. Every failure and warning leaves through here, so none skips the masks.</summary>
[StackTraceHidden]
internal sealed class StepRunner(Scenario scenario, StepFailures failures, IReqnrollOutputHelper output)
{
    /// <summary>Runs a step that has nothing to do with the last response.</summary>
    public void Prepare(Action step) => Run(step, failures.Explain);

    /// <summary>Runs a step that uses the last response, so that a failure shows its request.</summary>
    public void Inspect(Action step) => Run(step, failures.ExplainWithRequest);

    /// <summary>Runs a step that does nothing but check the last response.</summary>
    /// <param name="readCheck">Makes the check from the step's arguments.</param>
    public void Check(Func<ICheck> readCheck) => Inspect(() => Require(readCheck()));

    /// <summary>Runs a step that sends a request, so that a failure shows it.</summary>
    public async Task SendAsync(Func<Task> step)
    {
        var warnings = Begin();
        try
        {
            await step().ConfigureAwait(false);
            StopIfWarned();
        }
        catch (JsonLiteException error)
        {
            throw failures.ExplainWithRequest(error);
        }
        finally
        {
            warnings.Flush(output.WriteLine);
        }
    }

    /// <summary>Fails the running step unless the check holds for the last response.</summary>
    public void Require(ICheck check) => Require(VerdictOf(check));

    /// <summary>Takes in a verdict's warnings, and fails the running step unless it passes.</summary>
    public void Require(Verdict verdict)
    {
        var settled = scenario.Context.Warnings.Settle(verdict);
        if (!settled.Passed)
        {
            throw failures.Mismatch(failures.ReportWithRequest().Lines(settled));
        }
    }

    /// <summary>In strict mode, fails the running step if it has warned. Every step ends with this.</summary>
    public void StopIfWarned()
    {
        var warnings = scenario.Context.Warnings.Failures();
        if (warnings.Count > 0)
        {
            var report = new Report { Masks = scenario.Secrets.Masks };
            throw failures.Mismatch(report.Lines(warnings));
        }
    }

    public Verdict VerdictOf(ICheck check) => check.Run(scenario.Response, scenario.Context);

    private void Run(Action step, Func<JsonLiteException, JsonLiteException> explain)
    {
        var warnings = Begin();
        try
        {
            step();
            StopIfWarned();
        }
        catch (JsonLiteException error)
        {
            throw explain(error);
        }
        finally
        {
            warnings.Flush(output.WriteLine);
        }
    }

    // This reads the settings. A fault in them is thrown as it is, since without them there are no masks to apply.
    private Warnings Begin() => scenario.Context.Warnings;
}
