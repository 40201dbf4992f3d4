using JsonLite.Http.Connections;
using JsonLite.Http.Cookies;
using JsonLite.Http.Receiving;

namespace JsonLite.Http.Sending;

/// <summary>
/// The client of a scenario whose user gives none. It sends over the connections that all scenarios share, and follows
/// redirects itself, so that it decides what each of them takes along.
/// </summary>
internal sealed class OwnClient : IClient
{
    private const int MostRedirects = 20;

    private static readonly Header[] RoutineHeaders =
        [Messages.DefaultUserAgent, new(Header.AcceptEncoding, Exchange.DecodedCodings)];

    public Uri? BaseUrl => null;

    public ClientCookies? KeptCookies => null;

    public bool FollowsRedirects { get; init; } = true;

    public async Task<Exchange> SendAsync(Trip trip)
    {
        var first = await SendHopAsync(trip, trip.Request).ConfigureAwait(false);
        if (!FollowsRedirects)
        {
            return first;
        }

        var last = await FollowRedirectsAsync(trip, first).ConfigureAwait(false);
        return last with { Request = first.Request };
    }

    /// <returns>The first answer that is not a redirect, or a redirect with the reason for not following it.</returns>
    private static async Task<Exchange> FollowRedirectsAsync(Trip trip, Exchange answer)
    {
        var next = Redirect.In(answer, answered: trip.Request, original: trip.Request);
        for (var count = 1; next is not null; count++)
        {
            trip.Secrets.Collect(answer);
            var refusal = ReasonToRefuse(trip, next, count);
            if (refusal is not null)
            {
                return answer with { Failure = refusal };
            }

            var nextAnswer = await SendHopAsync(trip, next).ConfigureAwait(false);
            answer = nextAnswer with
            {
                RedirectedTo = next.Url,
                RedirectedAs = next.Method,
                WasSentAgain = answer.WasSentAgain || nextAnswer.WasSentAgain,
            };
            next = Redirect.In(answer, answered: next, original: trip.Request);
        }

        return answer;
    }

    /// <returns>Null if the redirect may be followed.</returns>
    private static string? ReasonToRefuse(Trip trip, Request next, int count)
    {
        if (count > MostRedirects)
        {
            return $"The request was redirected more than {MostRedirects} times.";
        }

        var leavesOrigin = !UrlOrigin.IsSame(next.Url, trip.Request.Url);
        if (leavesOrigin && trip.Secrets.AreInBody(next))
        {
            var origin = UrlOrigin.Of(next.Url);
            return $"The request was not sent on to {origin}: its body holds a secret, and that is another origin.";
        }

        return null;
    }

    private static async Task<Exchange> SendHopAsync(Trip trip, Request hop)
    {
        var request = trip.WithCookies(hop).WithDefault(Messages.DefaultAccept);
        var pool = ConnectionPool.For(request.Certificates);

        var attempt = new Attempt(request.Method);
        var answer = await TryAsync(trip, request, pool.Shared, attempt).ConfigureAwait(false);
        trip.HeldBack += attempt.HeldBack;
        if (!attempt.MayBeRepeated || trip.Cancellation.IsCancellationRequested)
        {
            return answer;
        }

        var second = await TryAsync(trip, request, pool.Unshared, new Attempt(request.Method)).ConfigureAwait(false);
        return second with { WasSentAgain = attempt.HasLeft };
    }

    private static async Task<Exchange> TryAsync(Trip trip, Request request, HttpMessageInvoker client, Attempt attempt)
    {
        var headers = request.Headers.Select(header => CookieBytes.Write(header, trip.Cookies)).ToList();
        using var message = Messages.Create(request with { Headers = headers }, RoutineHeaders);
        var sent = request with { Url = message.RequestUri! };
        try
        {
            using var response = await attempt.SendAsync(client, message, trip.Cancellation).ConfigureAwait(false);
            var answer = await trip.ReceiveAsync(response, request.Url).ConfigureAwait(false);
            return answer with { Request = sent };
        }
        catch (Exception error) when (error is not JsonLiteException)
        {
            var failure = Exchanges.NoResponse(error) + ConnectionAdvice.For(request, attempt, error);
            return new Exchange { Request = sent, Failure = failure };
        }
    }
}
