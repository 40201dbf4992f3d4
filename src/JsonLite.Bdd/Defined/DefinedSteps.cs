using System.Diagnostics;
using System.Runtime.ExceptionServices;
using JsonLite.Bdd.Lookup;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using Reqnroll;
using Reqnroll.UnitTestProvider;

namespace JsonLite.Bdd.Defined;

/// <summary>The binding of every step that is defined in Gherkin.</summary>
[Binding]
[StackTraceHidden]
internal sealed class DefinedSteps(
    Scenario scenario,
    RunningStep running,
    StepLocator locator,
    DefinitionSearch definitions,
    DefinitionRunner runner,
    IUnitTestRuntimeProvider testRunner)
{
    [StepDefinition(BindingSearch.NoText)]
    public async Task RunAsync()
    {
        var step = running.Info.StepInstance;
        try
        {
            await runner.CallAsync(definitions.Find(step)!, step);
        }
        catch (InnerStepException failure)
        {
            if (IsNoFailure(failure.Cause))
            {
                ExceptionDispatchInfo.Throw(failure.Cause);
            }

            var place = SourcePosition.StartOf(locator.OfStep(new Origin("step")));
            var ownLine = Trail.Line(place.ToString(), step.Keyword + step.Text, scenario.Secrets.Masks);
            throw Explain(failure.Cause, [.. failure.Trail, ownLine]);
        }
    }

    // A step that is pending or skipped stays so.
    private bool IsNoFailure(Exception cause) =>
        cause is PendingStepException || testRunner.DetectExecutionStatus(cause) is not null;

    private Exception Explain(Exception cause, IReadOnlyList<string> trail)
    {
        if (cause is MismatchException)
        {
            return new MismatchException(Trail.After(cause.Message, trail));
        }

        if (cause is JsonLiteException)
        {
            return new JsonLiteException(Trail.After(cause.Message, trail), cause.InnerException);
        }

        // It comes from the team's own code, so nothing has masked it yet. Test runners print a cause as it is.
        var masks = scenario.Secrets.Masks;
        var message = Trail.After(masks.Apply(cause.Message), trail);
        var printed = cause.ToString();
        if (masks.Apply(printed) != printed)
        {
            return new JsonLiteException(message);
        }

        return new JsonLiteException(message, cause);
    }
}
