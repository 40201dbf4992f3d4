using System.Diagnostics;
using JsonLite.Http.Checks.Assertions;
using JsonLite.Http.Projects;

namespace JsonLite.Assertions;

/// <summary>
/// Runs an assertion, and hands its failure to FluentAssertions or AwesomeAssertions. Every method between the test and
/// <c>FailWith</c> needs <see cref="CustomAssertionAttribute"/>, or the name of the test's variable is lost.
/// </summary>
[StackTraceHidden]
internal static class FluentBridge
{
    // No variable's name holds this character, so it can stand between the parts of a message.
    private const char Separator = '\u0001';

    [CustomAssertion]
    public static AndConstraint<TAssertions> Run<TSubject, TAssertions>(
        ReferenceTypeAssertions<TSubject, TAssertions> assertions,
        Assertion assertion,
        string because,
        object[] becauseArgs)
        where TAssertions : ReferenceTypeAssertions<TSubject, TAssertions>
    {
        var failure = assertion.Run(assertions.Subject, Project.Current);
        if (failure is not null)
        {
            var (subjectName, reason) = AskForWords(because, becauseArgs);
            AssertionScope.Current.AddPreFormattedFailure(failure.ToMessage(subjectName, reason));
        }

        return new AndConstraint<TAssertions>((TAssertions)assertions);
    }

    // FailWith would mangle the JSON in a report. So it formats only the variable's name and the reason, in a scope
    // whose failure is thrown away.
    [CustomAssertion]
    private static (string SubjectName, string Reason) AskForWords(string because, object[] becauseArgs)
    {
        using var scope = new AssertionScope();
#if AWESOME_ASSERTIONS
        var check = AssertionChain.GetOrCreate();
#else
        var check = scope;
#endif
        check.BecauseOf(because, becauseArgs).FailWith($"{Separator} {{context:response}}{Separator}{{reason}}");
        var message = scope.Discard()[0];

        var afterFirstSeparator = message[(message.IndexOf(Separator, StringComparison.Ordinal) + 1)..];
        var nameAndReason = afterFirstSeparator.Split(Separator, count: 2);
        var subjectName = nameAndReason[0].ReplaceLineEndings(" ").Trim();
        return (subjectName, nameAndReason[1]);
    }
}
