using System.Diagnostics;
using JsonLite.Bdd.Arguments;
using JsonLite.Http;
using JsonLite.Http.Checks;
using JsonLite.Text;

namespace JsonLite.Bdd.State;

/// <summary>Repeats a request, with pauses that grow, until a check holds for its response.</summary>
internal sealed class Poller(Scenario scenario, Requests requests, StepRunner runner, StepFailures failures)
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(1);

    /// <summary>How long after the limit the last request may still take.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <param name="request">What to send.</param>
    /// <param name="check">What to wait for.</param>
    /// <param name="seconds">The time limit, as the step has it. At least one request is sent.</param>
    public async Task PollAsync(Request request, ICheck check, string seconds)
    {
        // No answer can mend a doubtful schema or URL, so strict mode does not wait for one.
        runner.StopIfWarned();

        var deadline = new Deadline(Amounts.ParsePollLimit(seconds));
        var pause = FirstPause;
        for (var tries = 1; ; tries++)
        {
            await SendAsync(request, deadline).ConfigureAwait(false);
            if (HasJson() && Accept(check))
            {
                return;
            }

            if (deadline.HasPassed)
            {
                GiveUp(check, seconds, tries);
                return;
            }

            await Task.Delay(Shorter(pause, deadline.Distance)).ConfigureAwait(false);
            pause = Shorter(pause * 2, LongestPause);
        }
    }

    private static TimeSpan Shorter(TimeSpan first, TimeSpan second) => first < second ? first : second;

    private async Task SendAsync(Request request, Deadline deadline)
    {
        var timeout = Shorter(scenario.Settings.Timeout, deadline.Distance + Grace);
        var exchange = await requests.Sender.SendAsync(request, timeout).ConfigureAwait(false);

        // A last try that the limit cut short says less than the answer before it.
        var wasCutShort = exchange.Failure is not null && deadline.HasPassedBy(Grace);
        var hasEarlierAnswer = scenario.Response.Exchange is not null;
        if (wasCutShort && hasEarlierAnswer)
        {
            return;
        }

        scenario.Response.Set(exchange);
    }

    // Only the answer that ends the poll has its warnings written.
    private bool Accept(ICheck check)
    {
        var verdict = runner.VerdictOf(check);
        if (!scenario.Context.Warnings.Allow(verdict))
        {
            return false;
        }

        runner.Require(verdict);
        return true;
    }

    // A service that is still starting refuses connections or answers with HTML, and that is what a poll waits out.
    private bool HasJson()
    {
        try
        {
            scenario.Response.ReadJson();
            return true;
        }
        catch (JsonLiteException)
        {
            return false;
        }
    }

    // The last answer is checked once more, so that one that is not JSON fails the step with its own cause.
    private void GiveUp(ICheck check, string seconds, int tries)
    {
        var requestCount = Prose.Count(tries, "request");
        scenario.Remarks.Add($"The poll ran out after {seconds} s and {requestCount}. This is the last answer.");

        var verdict = scenario.Context.Warnings.Settle(runner.VerdictOf(check));
        if (!verdict.Passed)
        {
            var report = failures.ReportWithRequest() with { Reason = $" within {seconds} s" };
            throw failures.Mismatch(report.Lines(verdict));
        }
    }

    private sealed class Deadline(TimeSpan limit)
    {
        private readonly Stopwatch _clock = Stopwatch.StartNew();

        public bool HasPassed => _clock.Elapsed >= limit;

        /// <summary>The time until the deadline or since it. It is never negative, so a wait can take it.</summary>
        public TimeSpan Distance => (limit - _clock.Elapsed).Duration();

        public bool HasPassedBy(TimeSpan margin) => _clock.Elapsed >= limit + margin;
    }
}
