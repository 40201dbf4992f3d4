using System.Globalization;
using JsonLite.Http.Projects;

namespace JsonLite.Http.Sending;

/// <summary>The time that a request and all of its redirects may take. It starts to run when it is made.</summary>
internal sealed class Deadline(TimeSpan timeout) : IDisposable
{
    private readonly CancellationTokenSource _timer = new(timeout);

    /// <summary>A token that is cancelled when the time is up.</summary>
    public CancellationToken Token => _timer.Token;

    public bool HasPassed => _timer.IsCancellationRequested;

    /// <summary>Says what had not come when the time was up, and how to wait longer.</summary>
    public string Explain(Exchange unfinished)
    {
        var missing = unfinished.Status is null ? "response" : "whole response";
        var seconds = timeout.TotalSeconds.ToString("0.###", CultureInfo.InvariantCulture);
        return $"The request got no {missing} within {seconds} s. "
            + $"To wait longer, set \"timeoutSeconds\" in {Settings.FileName}.";
    }

    public void Dispose() => _timer.Dispose();
}
