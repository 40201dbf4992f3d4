using JsonLite.Findings;
using JsonLite.Reporting;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>A failed assertion. Its message lacks only the words that an assertion library supplies.</summary>
internal sealed class AssertionFailure
{
    private readonly Report _report;
    private readonly Func<Report, List<ReportLine>> _write;

    private AssertionFailure(Report report, Func<Report, List<ReportLine>> write)
    {
        _report = report;
        _write = write;
    }

    /// <summary>The check ran, and found mismatches.</summary>
    public static AssertionFailure Mismatch(Report report, Verdict verdict) =>
        new(report, named => named.Lines(verdict));

    /// <summary>The check could not run.</summary>
    public static AssertionFailure NotChecked(Report report, string expectation, JsonLiteException cause)
    {
        List<ReportLine> Write(Report named)
        {
            var headline = $"Expected {named.Subject} {expectation}{named.Reason}, but it could not be checked.";
            return named.Lines(headline, cause.Details);
        }

        var withCause = report with { Context = [cause.Message, .. report.Context] };
        return new AssertionFailure(withCause, Write);
    }

    /// <param name="subjectName">What the test calls the subject, such as the name of its variable.</param>
    /// <param name="reason">Text that starts with " because", or empty text if the test gives no reason.</param>
    public string ToMessage(string subjectName, string reason)
    {
        var named = _report with { Subject = subjectName, Reason = reason };
        return _write(named).ToText(Switches.Color);
    }
}
