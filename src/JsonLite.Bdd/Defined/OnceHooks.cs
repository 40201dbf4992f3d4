using Reqnroll;

namespace JsonLite.Bdd.Defined;

/// <summary>Runs the clean-ups of the <c>@once</c> steps when the test run ends.</summary>
[Binding]
internal static class OnceHooks
{
    // This comes first, since one of the team's hooks may stop the server.
    [AfterTestRun(Order = int.MinValue)]
    public static async Task CleanUpAsync(OnceRuns runs)
    {
        await runs.CleanUps.RunAsync().ConfigureAwait(false);
        if (runs.CleanUps.Failures is not null)
        {
            await Console.Error.WriteLineAsync(runs.CleanUps.Failures).ConfigureAwait(false);
        }
    }

    // This comes last, since Reqnroll runs no more hooks once one has thrown.
    [AfterTestRun(Order = int.MaxValue)]
    public static void FailIfRefused(OnceRuns runs)
    {
        if (runs.CleanUps.Failures is not null)
        {
            throw new CleanUpOfOnceStepException(runs.CleanUps.Failures);
        }
    }
}
