using System.Collections.Concurrent;
using JsonLite.Bdd.CleaningUp;

namespace JsonLite.Bdd.Defined;

/// <summary>The <c>@once</c> steps that this test run has started. All its scenarios share it.</summary>
internal sealed class OnceRuns
{
    private readonly ConcurrentDictionary<(Definition Step, string Arguments), OnceRun> _runs = new();

    /// <summary>The clean-ups of those steps, for when the test run ends.</summary>
    public CleanUps CleanUps { get; } = new();

    /// <summary>Gives the run that has been started, or else takes the one that is offered.</summary>
    public OnceRun GetOrAdd(Definition step, CallArguments arguments, OnceRun offered) =>
        _runs.GetOrAdd((step, arguments.Key), offered);
}
