using System.Diagnostics;
using JsonLite.Findings;
using JsonLite.Http.Projects;
using JsonLite.Http.Reporting;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>One assertion of a unit test, from its arguments to its failure. It knows no assertion library.</summary>
[StackTraceHidden]
internal abstract class Assertion
{
    /// <summary>What follows "Expected response" if the check cannot run.</summary>
    protected abstract string Expectation { get; }

    /// <summary>Runs the assertion. Its warnings go to standard error, since it cannot reach a test's output.</summary>
    /// <returns>The failure, or null if the assertion holds.</returns>
    /// <exception cref="SchemaException">The schema is broken, which is the test's own fault.</exception>
    public AssertionFailure? Run(object? value, Project project)
    {
        var context = new CheckContext(project);
        var subject = new GivenSubject(value, context);
        try
        {
            var verdict = context.Warnings.Settle(Check(subject, context));
            if (verdict.Passed)
            {
                return null;
            }

            return AssertionFailure.Mismatch(Failures.ReportFor(subject.Exchange, context.Secrets), verdict);
        }
        catch (JsonLiteException error) when (error is not SchemaException)
        {
            var report = Failures.ReportFor(subject.Exchange, context.Secrets);
            return AssertionFailure.NotChecked(report, Expectation, error);
        }
        finally
        {
            context.Warnings.Flush(line => Console.Error.WriteLine(line));
        }
    }

    protected abstract Verdict Check(GivenSubject subject, CheckContext context);
}
