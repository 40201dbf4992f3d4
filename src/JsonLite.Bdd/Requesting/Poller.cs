using System.Diagnostics;
using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http;
using JsonLite.Http.Checks;
using JsonLite.Text;

namespace JsonLite.Bdd.Requesting;

/// <summary>Repeats a request, with pauses that grow, until its response is as a step wants it.</summary>
internal sealed class Poller(
    Scenario scenario,
    Requests requests,
    StepRunner runner,
    StepFailures failures,
    StepStatuses statuses,
    StepDescriptions descriptions)
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(1);

    /// <summary>How long after the limit the last request may still take.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <summary>Polls until a check holds for the body.</summary>
    /// <param name="request">What to send.</param>
    /// <param name="check">What to wait for.</param>
    /// <param name="seconds">The time limit, as the step has it. At least one request is sent.</param>
    public async Task PollAsync(Request request, ICheck check, string seconds)
    {
        await RepeatAsync(request, () => Passes(check), seconds).ConfigureAwait(false);

        // Only the last answer has its warnings written. If it is not JSON, it fails the step with its own cause.
        var verdict = scenario.Context.Warnings.Settle(runner.VerdictOf(check));
        if (!verdict.Passed)
        {
            var report = failures.ReportWithRequest() with { Reason = Within(seconds) };
            throw failures.Mismatch(report.Lines(verdict));
        }

        await ConcludeAsync().ConfigureAwait(false);
    }

    /// <summary>Polls until the status is as expected, whatever the body is.</summary>
    public async Task PollAsync(Request request, StatusExpectation expected, string seconds)
    {
        await RepeatAsync(request, () => HasStatus(expected), seconds).ConfigureAwait(false);
        statuses.Require(expected, Within(seconds));
        await ConcludeAsync().ConfigureAwait(false);
    }

    private Task ConcludeAsync()
    {
        requests.Conclude(scenario.Response.Exchange!);
        return descriptions.RequireOfEveryResponseAsync();
    }

    private async Task RepeatAsync(Request request, Func<bool> isDone, string seconds)
    {
        // No answer can mend a doubtful schema or URL, so strict mode does not wait for one.
        runner.StopIfWarned();

        var deadline = new Deadline(Amounts.ParsePollLimit(seconds));
        var pause = FirstPause;
        for (var tries = 1; ; tries++)
        {
            await SendAsync(request, deadline).ConfigureAwait(false);
            if (isDone())
            {
                return;
            }

            if (deadline.HasPassed)
            {
                var count = Prose.Count(tries, "request");
                scenario.Remarks.Add($"The poll ran out after {seconds} s and {count}. This is the last answer.");
                return;
            }

            await Task.Delay(Shorter(pause, deadline.Distance)).ConfigureAwait(false);
            pause = Shorter(pause * 2, LongestPause);
        }
    }

    private static string Within(string seconds) => $" within {seconds} s";

    private static TimeSpan Shorter(TimeSpan first, TimeSpan second) => first < second ? first : second;

    private async Task SendAsync(Request request, Deadline deadline)
    {
        var timeout = Shorter(scenario.Settings.Timeout, deadline.Distance + Grace);
        var exchange = await requests.SendAsync(request, timeout).ConfigureAwait(false);

        // A last try that the limit cut short says less than the answer before it.
        var wasCutShort = exchange.Failure is not null && deadline.HasPassedBy(Grace);
        var hasEarlierAnswer = scenario.Response.Exchange is not null;
        if (wasCutShort && hasEarlierAnswer)
        {
            return;
        }

        scenario.Response.Set(exchange);
    }

    private bool HasStatus(StatusExpectation expected)
    {
        var answer = scenario.Response.Exchange!;
        return answer.Failure is null && expected.Holds(answer.Status!.Value);
    }

    private bool Passes(ICheck check) => HasJson() && scenario.Context.Warnings.Allow(runner.VerdictOf(check));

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

    private sealed class Deadline(TimeSpan limit)
    {
        private readonly Stopwatch _clock = Stopwatch.StartNew();

        public bool HasPassed => _clock.Elapsed >= limit;

        /// <summary>The time until the deadline or since it. It is never negative, so a wait can take it.</summary>
        public TimeSpan Distance => (limit - _clock.Elapsed).Duration();

        public bool HasPassedBy(TimeSpan margin) => _clock.Elapsed >= limit + margin;
    }
}
