using System.Diagnostics;

namespace JsonLite.Bdd.Running;

/// <summary>Runs a step that sets something up, but after "Then" would read as a check that always passes.</summary>
[StackTraceHidden]
internal sealed class SetupRunner(StepRunner runner, RunningStep running)
{
    public void Run(Action step) => runner.Prepare(() =>
    {
        if (running.StartsWithThen)
        {
            throw new JsonLiteException(
                $"The step \"{running.Info.Text}\" sets something up and checks nothing. "
                + "Start it with \"Given\" or \"And\", not \"Then\".");
        }

        step();
    });
}
