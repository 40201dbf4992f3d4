using JsonLite.Http.Cookies;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using RestSharp;

namespace JsonLite.Http.Sending;

/// <summary>
/// Sends the requests of one scenario. A request takes one <see cref="Hop"/>, and one more for each redirect, all
/// within one deadline. Each hop takes its cookies from the scenario's jar, and what comes back is searched for new
/// cookies and for secrets.
/// </summary>
internal sealed class Sender(Settings settings, Secrets secrets) : IDisposable
{
    private const int MostRedirects = 20;

    /// <summary>The client that is made at the first request, unless the user has given one.</summary>
    private RestClient? _ownClient;

    private IRestClient? _givenClient;

    /// <summary>The Accept header of a request that sets none. It is null if that is left to the client.</summary>
    private string? _defaultAccept = "application/json, */*";

    public CookieJar Cookies { get; } = new();

    /// <summary>The address that the user's client brings, if it brings one.</summary>
    public Uri? BaseUrl => _givenClient?.Options.BaseUrl;

    /// <summary>Whether redirects are followed. This has no effect on a user's client.</summary>
    public bool FollowsRedirects { get; set; } = true;

    /// <summary>Whether the user has given a client, which follows redirects or not as it is set up to.</summary>
    public bool HasGivenClient => _givenClient is not null;

    /// <summary>Sends all later requests through the user's client, which the user still owns.</summary>
    public void Use(IRestClient client)
    {
        _givenClient = client;
        _defaultAccept = null;
    }

    /// <inheritdoc cref="Use(IRestClient)"/>
    public void Use(HttpClient client)
    {
        _givenClient = RestClients.Around(client);
        _defaultAccept = Header.Of(client.DefaultRequestHeaders).ValueOf(Header.Accept) ?? _defaultAccept;
    }

    /// <summary>
    /// Returns the first request as it was sent, with the last response. A fault of the network does not throw: the
    /// exchange says what went wrong.
    /// </summary>
    public async Task<Exchange> SendAsync(Request request, TimeSpan timeout)
    {
        using var deadline = new Deadline(timeout);
        secrets.Collect(request);

        var first = await SendHopAsync(request, Cookies.For(request.Url), deadline).ConfigureAwait(false);
        if (!FollowsRedirects || HasGivenClient)
        {
            return first;
        }

        var last = await FollowRedirectsAsync(request, first, deadline).ConfigureAwait(false);
        return last with { Request = first.Request };
    }

    public void Dispose() => _ownClient?.Dispose();

    /// <returns>The first answer that is not a redirect, or a redirect with the reason for not following it.</returns>
    private async Task<Exchange> FollowRedirectsAsync(Request original, Exchange answer, Deadline deadline)
    {
        var redirect = Redirect.In(answer, answered: original, original);
        for (var count = 1; redirect is not null; count++)
        {
            var refusal = ReasonToRefuse(redirect, count);
            if (refusal is not null)
            {
                return answer with { Failure = refusal };
            }

            answer = await SendHopAsync(redirect.Request, CookiesFor(redirect), deadline).ConfigureAwait(false);
            answer = answer with { RedirectedTo = redirect.Request.Url };
            redirect = Redirect.In(answer, answered: redirect.Request, original);
        }

        return answer;
    }

    /// <returns>Null if the redirect may be followed.</returns>
    private string? ReasonToRefuse(Redirect redirect, int count)
    {
        if (count > MostRedirects)
        {
            return $"The request was redirected more than {MostRedirects} times.";
        }

        if (redirect.LeavesOrigin && secrets.AreInBody(redirect.Request))
        {
            var origin = UrlOrigin.Of(redirect.Request.Url);
            return $"The request was not sent on to {origin}: its body holds a secret, and that is another origin.";
        }

        return null;
    }

    private IEnumerable<StoredCookie> CookiesFor(Redirect redirect)
    {
        var url = redirect.Request.Url;

        // Cookies ignore ports and schemes, so another origin on this host would get those of the first.
        if (redirect.LeavesOrigin)
        {
            return Cookies.For(url).Where(cookie => cookie.WasSetByOriginOf(url));
        }

        return Cookies.For(url);
    }

    private async Task<Exchange> SendHopAsync(Request request, IEnumerable<StoredCookie> cookies, Deadline deadline)
    {
        var outgoing = request with { Headers = HeadersToSend(request, cookies) };
        var exchange = await Hop.SendAsync(Client(), outgoing, settings.Limits, deadline.Token).ConfigureAwait(false);

        var answeredBy = exchange.RedirectedTo ?? request.Url;
        Cookies.Keep(answeredBy, exchange.Headers);
        secrets.Collect(exchange);

        if (exchange.Failure is not null && deadline.HasPassed)
        {
            return exchange with { Failure = deadline.Explain(exchange) };
        }

        return exchange;
    }

    private List<Header> HeadersToSend(Request request, IEnumerable<StoredCookie> cookies)
    {
        var headers = CookieHeader.Add(request.Headers, cookies);
        if (_defaultAccept is not null && !headers.Has(Header.Accept))
        {
            headers.Add(new Header(Header.Accept, _defaultAccept));
        }

        return headers;
    }

    private IRestClient Client()
    {
        if (_givenClient is not null)
        {
            return _givenClient;
        }

        _ownClient ??= RestClients.CreateOwn();
        return _ownClient;
    }
}
