using System.Diagnostics;

namespace JsonLite.Http.Connections;

/// <summary>
/// The plain bytes of one HTTP/1.1 connection. It tells each <see cref="Attempt"/> whether the server closed the
/// connection before or after the request left. It also keeps .NET from sending a request again by itself, which .NET
/// does up to three times for any that has no body, even a POST or a DELETE.
/// </summary>
internal sealed class WatchedConnection(Stream inner) : UnseekableStream
{
    /// <summary>How long after its answer a server that keeps no connections may take to close one.</summary>
    private static readonly TimeSpan TimeToClose = TimeSpan.FromMilliseconds(50);

    private readonly TaskCompletionSource _closed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>The latest attempt. .NET starts to read before it writes, so a read may outlast one.</summary>
    private volatile Attempt? _attempt;

    private int _requests;
    private long _lastRead;

    public override bool CanWrite => true;

    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken)
    {
        var attempt = Attempt.Current;
        if (attempt is not null && attempt != _attempt)
        {
            await BeginAsync(attempt, cancellationToken).ConfigureAwait(false);
        }

        try
        {
            await inner.WriteAsync(buffer, cancellationToken).ConfigureAwait(false);
            attempt?.HasLeft = true;
        }
        catch (IOException)
        {
            NoteClosed();
            throw;
        }
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken)
    {
        int count;
        try
        {
            count = await inner.ReadAsync(buffer, cancellationToken).ConfigureAwait(false);
        }
        catch (IOException)
        {
            NoteClosed();
            throw;
        }

        if (count > 0)
        {
            _lastRead = Stopwatch.GetTimestamp();
            _attempt?.HasAnswerBegun = true;
        }
        else if (!buffer.IsEmpty)
        {
            NoteClosed();
            ThrowIfUnanswered();
        }

        return count;
    }

    public override Task FlushAsync(CancellationToken cancellationToken) => inner.FlushAsync(cancellationToken);

    public override void Flush() => inner.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }

    private async Task BeginAsync(Attempt attempt, CancellationToken cancellation)
    {
        attempt.IsOnOldConnection = _requests > 0;

        // Some servers close after each answer without saying so. Until this one has shown that it does not, a request
        // that could not be repeated gives it time to.
        var timeLeft = TimeToClose - Stopwatch.GetElapsedTime(_lastRead);
        var isSecondRequest = _requests == 1;
        if (isSecondRequest && !attempt.OnlyReads && timeLeft > TimeSpan.Zero)
        {
            var start = Stopwatch.GetTimestamp();
            await Task.WhenAny(_closed.Task, Task.Delay(timeLeft, cancellation)).ConfigureAwait(false);
            attempt.HeldBack = Stopwatch.GetElapsedTime(start);
        }

        _requests++;
        _attempt = attempt;
        if (_closed.Task.IsCompleted)
        {
            NoteClosed();
            ThrowIfUnanswered();
        }
    }

    private void NoteClosed()
    {
        _closed.TrySetResult();

        var attempt = _attempt;
        if (attempt is { HasAnswerBegun: false })
        {
            attempt.WasDropped = true;
        }
    }

    private void ThrowIfUnanswered()
    {
        if (_attempt is { HasAnswerBegun: false })
        {
            throw new IOException("The server closed the connection without an answer.");
        }
    }
}
