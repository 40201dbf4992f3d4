using System.Diagnostics;
using FluentAssertions;
using FluentAssertions.Execution;
using FluentAssertions.Primitives;
using JsonLite.Findings;
using JsonLite.Http.Projects;
using JsonLite.Reporting;

namespace JsonLite.Assertions;

/// <summary>Runs a check, and hands its failure to FluentAssertions.</summary>
[StackTraceHidden]
internal static class Assertion
{
    private const char Separator = '\u0001';

    [CustomAssertion]
    public static AndConstraint<TAssertions> Run<TSubject, TAssertions>(
        ReferenceTypeAssertions<TSubject, TAssertions> assertions, string expectation, Func<Check, Verdict> run, string because, object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions>
    {
        var check = new Check(assertions.Subject, Project.Current);
        if (Failure(() => run(check), expectation) is { } write)
        {
            AssertionScope.Current.AddPreFormattedFailure(write(Named(check.Report, because, becauseArgs)).ToText(Switches.Color));
        }

        return new AndConstraint<TAssertions>((TAssertions)assertions);
    }

    // A broken schema is the test's own fault, so it is thrown as it is.
    private static Func<Report, List<ReportLine>>? Failure(Func<Verdict> run, string expectation)
    {
        try
        {
            return run() is { Passed: false } verdict ? report => report.Lines(verdict) : null;
        }
        catch (JsonLiteException error) when (error is not SchemaException)
        {
            return report => (report with { Context = [error.Message, .. report.Context] })
                .Lines($"Expected {report.Subject} {expectation}{report.Reason}, but it could not be checked.", error.Details);
        }
    }

    // FailWith would mangle the JSON in a report, so it only gives the variable's name and the reason, in a scope that is thrown away.
    [CustomAssertion]
    private static Report Named(Report report, string because, object[] becauseArgs)
    {
        using var scope = new AssertionScope();
        scope.BecauseOf(because, becauseArgs).FailWith($"{Separator} {{context:response}}{Separator}{{reason}}");
        var parts = scope.Discard()[0].Split(Separator, 3);
        return report with { Subject = parts[1].ReplaceLineEndings(" ").Trim(), Reason = parts[2] };
    }
}
