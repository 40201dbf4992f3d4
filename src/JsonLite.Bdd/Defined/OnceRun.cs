using JsonLite.Bdd.Requesting;

namespace JsonLite.Bdd.Defined;

/// <summary>The one run of an <c>@once</c> step with one set of arguments.</summary>
internal sealed class OnceRun
{
    private static readonly object WaitLock = new();

    private readonly TaskCompletionSource<Session> _outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>The run that one of this one's steps called last.</summary>
    private OnceRun? _called;

    /// <summary>What the step has set, or its failure.</summary>
    public Task<Session> Outcome => _outcome.Task;

    public async Task RunAsync(Func<Task<Session>> steps)
    {
        try
        {
            _outcome.SetResult(await steps());
        }
        catch (Exception failure)
        {
            _outcome.SetException(failure);
        }
    }

    /// <summary>
    /// Notes that this run is about to wait for another, unless that one waits for this. Two steps that use each other
    /// may be started by two scenarios, and neither of those would see the circle.
    /// </summary>
    public bool TryWaitFor(OnceRun other)
    {
        lock (WaitLock)
        {
            for (var run = other; run is not null; run = run._called)
            {
                if (run == this)
                {
                    return false;
                }
            }

            _called = other;
            return true;
        }
    }
}
