using JsonLite.Bdd.State;
using JsonLite.Files;
using JsonLite.Http.Projects;
using JsonLite.Http.Reporting;
using JsonLite.Masking;
using JsonLite.Reporting;
using Reqnroll;

namespace JsonLite.Bdd.Running;

/// <summary>Makes the exceptions with which steps fail, each with a masked report as its message.</summary>
internal sealed class StepFailures(Scenario scenario, Project project, PartSteps parts, IReqnrollOutputHelper output)
{
    /// <summary>Gives a report with the last request, the scenario's remarks and the secrets known so far.</summary>
    public Report ReportWithRequest()
    {
        var exchange = scenario.Response.Exchange;
        var report = Failures.ReportFor(exchange, scenario.Secrets);

        List<string> footer = [.. scenario.Remarks];
        if (exchange is not null)
        {
            footer.AddRange(new RequestText(exchange, scenario.Secrets).Curl());
        }

        if (report.Error is not null && scenario.Response.IsStatusExpected)
        {
            report = report with { Error = report.Error with { IsExpected = true } };
        }

        return report with { Footer = footer, WritePart = parts.Write };
    }

    /// <summary>Gives a report on JSON that need not come from the last request, and so does not show it.</summary>
    public Report ReportOn(string subject) =>
        Failures.ReportFor(exchange: null, scenario.Secrets) with { Subject = subject, WritePart = parts.Write };

    /// <summary>Makes the exception for a check that ran and failed, and attaches its report as a picture.</summary>
    public MismatchException Mismatch(List<ReportLine> lines)
    {
        AttachPicture(lines);
        return new MismatchException(lines.ToText(Switches.Color));
    }

    /// <summary>Makes the exception for a step that could not run.</summary>
    public JsonLiteException Explain(JsonLiteException error) =>
        Rewrite(error, Failures.ReportFor(exchange: null, scenario.Secrets));

    /// <summary>Makes the exception for a step that could not run, with the request that it was about.</summary>
    public JsonLiteException ExplainWithRequest(JsonLiteException error)
    {
        // A broken schema has nothing to do with the request.
        if (error is SchemaException)
        {
            return Explain(error);
        }

        return Rewrite(error, ReportWithRequest());
    }

    private static JsonLiteException Rewrite(JsonLiteException error, Report report)
    {
        // An error response is the usual reason why a step finds nothing to work with.
        var details = error.Details.Count > 0 ? error.Details : report.WordsOfUnexpectedError();
        var message = report.Lines(error.Message, details).ToText(Switches.Color);

        // A broken schema keeps its own type of exception, unless its message had to change.
        if (error is SchemaException && message == error.Message)
        {
            return error;
        }

        // What a custom rule threw helps to find the fault, but test runners print it as it is, without the masks.
        var cause = error.InnerException;
        if (cause is null || HoldsSecret(cause, report.Masks))
        {
            return new JsonLiteException(message);
        }

        return new JsonLiteException(message, cause);
    }

    private static bool HoldsSecret(Exception cause, Masks masks)
    {
        var printed = cause.ToString();
        return masks.Apply(printed) != printed;
    }

    private void AttachPicture(List<ReportLine> lines)
    {
        var ownFolder = Guid.NewGuid().ToString("N");
        var path = Path.Combine(project.Output, "jsonlite-attachments", ownFolder, "diff.svg");
        try
        {
            AtomicFile.Write(path, lines.ToSvg());
            output.AddAttachment(path);
        }
        catch (JsonLiteException error)
        {
            // Being unable to save the picture must not hide the failure that it shows.
            output.WriteLine(error.Message);
        }
    }
}
