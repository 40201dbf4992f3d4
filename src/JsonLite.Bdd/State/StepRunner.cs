using System.Diagnostics;
using JsonLite.Files;
using JsonLite.Findings;
using JsonLite.Http.Projects;
using JsonLite.Http.Reporting;
using JsonLite.Reporting;
using Reqnroll;

namespace JsonLite.Bdd.State;

/// <summary>Runs the body of a step. Every failure leaves through here, so none can skip the masks.</summary>
[StackTraceHidden]
internal sealed class StepRunner(Scenario scenario, Project project, IReqnrollOutputHelper output)
{
    /// <summary>The report for the last response, with its request.</summary>
    public Report Report => Failures.ReportFor(scenario.Exchange, scenario.Secrets) with
    {
        Footer = [.. scenario.Remarks, .. scenario.Exchange is { } exchange ? new RequestText(exchange, scenario.Secrets).Curl() : []],
    };

    /// <summary>For a step that has nothing to do with the last response.</summary>
    public void Prepare(Action step) => Run(step, showsRequest: false);

    /// <summary>For a step that uses the last response.</summary>
    public void Inspect(Action step) => Run(step, showsRequest: true);

    public void Check(Func<Verdict> step) => Inspect(() => Require(step()));

    public async Task SendAsync(Func<Task> step)
    {
        _ = scenario.Settings;
        try
        {
            await step().ConfigureAwait(false);
        }
        catch (JsonLiteException error)
        {
            throw Explain(error, showsRequest: true);
        }
    }

    public void Require(Verdict verdict, Func<Report, Report>? adjust = null)
    {
        if (!verdict.Passed)
        {
            throw Failure((adjust is null ? Report : adjust(Report)).Lines(verdict));
        }
    }

    public MismatchException Failure(List<ReportLine> lines)
    {
        var picture = Path.Combine(project.Output, "jsonlite-attachments", $"{Guid.NewGuid():N}", "diff.svg");
        try
        {
            AtomicFile.Write(picture, lines.ToSvg());
            output.AddAttachment(picture);
        }
        catch (JsonLiteException error)
        {
            output.WriteLine(error.Message);
        }

        return new MismatchException(lines.ToText(Switches.Color));
    }

    private void Run(Action step, bool showsRequest)
    {
        _ = scenario.Settings;
        try
        {
            step();
        }
        catch (JsonLiteException error)
        {
            throw Explain(error, showsRequest);
        }
    }

    private JsonLiteException Explain(JsonLiteException error, bool showsRequest)
    {
        var report = showsRequest && error is not SchemaException ? Report : Failures.ReportFor(null, scenario.Secrets);
        var message = report.Lines(error.Message, error.Details).ToText(Switches.Color);

        // What a custom rule threw helps to find the fault, but runners print it as it is.
        var cause = error.InnerException?.ToString() is { } text && report.Masks.Apply(text) == text ? error.InnerException : null;
        return error is SchemaException && message == error.Message ? error : new JsonLiteException(message, cause);
    }
}
