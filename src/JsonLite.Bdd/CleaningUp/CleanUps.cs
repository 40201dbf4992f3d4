using System.Collections.Concurrent;

namespace JsonLite.Bdd.CleaningUp;

/// <summary>The requests that wait for the end of a scenario, or for the end of the test run.</summary>
internal sealed class CleanUps
{
    private readonly ConcurrentStack<CleanUp> _waiting = new();
    private readonly List<string> _failures = [];

    /// <summary>The reports of those that failed, or null if none did.</summary>
    public string? Failures
    {
        get
        {
            if (_failures.Count == 0)
            {
                return null;
            }

            return string.Join(Environment.NewLine + Environment.NewLine, _failures);
        }
    }

    public void Add(CleanUp cleanUp) => _waiting.Push(cleanUp);

    /// <summary>Sends them all, the last first, whatever becomes of each.</summary>
    public async Task RunAsync()
    {
        while (_waiting.TryPop(out var cleanUp))
        {
            var failure = await cleanUp.RunAsync().ConfigureAwait(false);
            if (failure is not null)
            {
                _failures.Add(failure);
            }
        }
    }
}
