using JsonLite.Http.Cookies;
using JsonLite.Http.Masking;
using JsonLite.Http.Receiving;

namespace JsonLite.Http.Sending;

/// <summary>One request on its way, with what all of its redirects share.</summary>
/// <param name="Request">The request as the steps gave it.</param>
/// <param name="Cookies">The scenario's cookies.</param>
/// <param name="Secrets">The scenario's secrets.</param>
/// <param name="Limits">How large a response may be.</param>
/// <param name="Cancellation">What is cancelled when the time is up.</param>
internal sealed record Trip(
    Request Request,
    CookieJar Cookies,
    Secrets Secrets,
    JsonLimits Limits,
    CancellationToken Cancellation)
{
    /// <summary>How long we held the request back ourselves, which is no part of the server's time.</summary>
    public TimeSpan HeldBack { get; set; }

    /// <summary>Adds the stored cookies to the request, or to one that a redirect of it asks for.</summary>
    public Request WithCookies(Request hop)
    {
        var cookies = Cookies.For(hop.Url);

        // Cookies ignore ports and schemes, so another origin on this host would get those of the first.
        if (!UrlOrigin.IsSame(hop.Url, Request.Url))
        {
            cookies = cookies.Where(cookie => cookie.WasSetByOriginOf(hop.Url));
        }

        return hop with { Headers = CookieHeader.Add(hop.Headers, cookies.Select(cookie => cookie.Pair)) };
    }

    /// <summary>Reads a response to its end, and keeps the cookies that it sets.</summary>
    public async Task<Exchange> ReceiveAsync(HttpResponseMessage response, Uri answeredBy)
    {
        var head = Exchanges.HeadOf(response);
        head = head with { Headers = head.Headers.Select(CookieBytes.Read).ToList() };
        Cookies.Keep(answeredBy, head.Headers);

        // The headers of an answer to HEAD describe a body that does not come.
        if (Request.Method == "HEAD")
        {
            return head;
        }

        return await head.WithBodyAsync(response.Content, Limits, Cancellation).ConfigureAwait(false);
    }
}
