using System.Diagnostics;
using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Http.Checks;

namespace JsonLite.Bdd.Running;

/// <summary>Runs a step that checks JSON, which is the last response or a remembered value.</summary>
[StackTraceHidden]
internal sealed class SubjectRunner(Scenario scenario, StepRunner runner, StepFailures failures)
{
    /// <param name="subject">The words that <see cref="SubjectWords.Subject"/> matched.</param>
    /// <param name="readCheck">Makes the check from the step's other arguments.</param>
    public void Check(string subject, Func<ICheck> readCheck) => Check(subject, _ => readCheck());

    /// <param name="subject">The words that <see cref="SubjectWords.Subject"/> matched.</param>
    /// <param name="readCheck">Makes the check, and may look at the subject to do so.</param>
    public void Check(string subject, Func<ISubject, ICheck> readCheck)
    {
        if (subject == SubjectWords.TheResponse)
        {
            runner.Check(() => readCheck(scenario.Response));
            return;
        }

        // The value need not come from the last request, so a failure does not show that request.
        runner.Prepare(() =>
        {
            var name = scenario.Variables.Fill(SubjectWords.RememberedName(subject));
            var value = scenario.Memory.Recall(name);
            var remembered = new RememberedValue(name, value, scenario.Context)
            {
                UnexpectedError = scenario.Response.UnexpectedErrorOf(value),
            };
            Require(readCheck(remembered), remembered);
        });
    }

    private void Require(ICheck check, RememberedValue remembered)
    {
        var verdict = scenario.Context.Warnings.Settle(check.Run(remembered, scenario.Context));
        if (!verdict.Passed)
        {
            throw failures.Mismatch(failures.ReportOn(remembered.Title).Lines(verdict));
        }
    }
}
