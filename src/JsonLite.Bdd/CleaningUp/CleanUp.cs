using System.Net;
using JsonLite.Http;
using JsonLite.Http.Masking;
using JsonLite.Http.Reporting;
using JsonLite.Http.Sending;
using JsonLite.Reporting;

namespace JsonLite.Bdd.CleaningUp;

/// <summary>A request that is sent later. It holds all that it needs, since its scenario may be over by then.</summary>
/// <param name="Place">The file and line of the step that asked for it.</param>
/// <param name="Request">What to send.</param>
/// <param name="Sender">A sender with the cookies of that moment.</param>
/// <param name="Timeout">How long it may take.</param>
/// <param name="Secrets">What its report must mask.</param>
internal sealed record CleanUp(string Place, Request Request, Sender Sender, TimeSpan Timeout, Secrets Secrets)
{
    /// <returns>The report of its failure, or null if it did not fail.</returns>
    public async Task<string?> RunAsync()
    {
        Exchange? exchange = null;
        try
        {
            exchange = await Sender.SendAsync(Request, Timeout).ConfigureAwait(false);
            if (!IsRefusal(exchange.Complete()))
            {
                return null;
            }

            var preview = BodyPreview.Of(exchange, Secrets).ToList();
            return Report($"was refused with {exchange.StatusText}.", preview, exchange);
        }
        catch (Exception error)
        {
            // Even what the team's own client throws must not keep the other clean-ups from running.
            return Report($"failed: {error.Message}", details: [], exchange);
        }
    }

    // What is not there needs no cleaning up: the scenario may have deleted it itself.
    private static bool IsRefusal(Exchange exchange)
    {
        var status = (HttpStatusCode?)exchange.Status;
        return status is >= HttpStatusCode.BadRequest and not (HttpStatusCode.NotFound or HttpStatusCode.Gone);
    }

    private string Report(string outcome, IEnumerable<string> details, Exchange? exchange)
    {
        var report = Failures.ReportFor(exchange, Secrets);
        if (exchange is not null)
        {
            report = report with { Footer = [.. new RequestText(exchange, Secrets).Curl()] };
        }

        return report.Lines($"The clean-up at {Place} {outcome}", details).ToText(Switches.Color);
    }
}
