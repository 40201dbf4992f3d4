using System.Net;
using JsonLite.Http.Cookies;
using RestSharp;

namespace JsonLite.Http.Sending;

/// <summary>
/// The cookies that a user's client keeps by itself. The client sends them, since only it sees each redirect. The
/// scenario's jar is kept in step, so that a cookie can still be remembered, or passed on to other scenarios.
/// </summary>
/// <param name="container">Where the client keeps them.</param>
/// <param name="howToStop">How the user makes the client keep none.</param>
internal sealed class ClientCookies(CookieContainer container, string howToStop)
{
    /// <summary>The jar's cookies that the client has been given, or has seen for itself.</summary>
    private readonly HashSet<StoredCookie> _known = [];

    public string HowToStop => howToStop;

    /// <returns>Null if none of the client's handlers keeps cookies.</returns>
    public static ClientCookies? Of(HttpClient client)
    {
        // An HttpClient does not tell its handler.
        var handler = PrivateFields.Find<HttpMessageHandler>(client);
        while (handler is DelegatingHandler link)
        {
            // This finds the handler of WebApplicationFactory, and one that a user wrote like it.
            var container = PrivateFields.Find<CookieContainer>(link);
            if (container is not null)
            {
                var advice = $"leave out its {link.GetType().Name}, as HandleCookies = false does for a test server";
                return new ClientCookies(container, advice);
            }

            handler = link.InnerHandler;
        }

        const string SwitchOff = "set UseCookies = false on its handler";
        return handler switch
        {
            HttpClientHandler { UseCookies: true } last => new ClientCookies(last.CookieContainer, SwitchOff),
            SocketsHttpHandler { UseCookies: true } last => new ClientCookies(last.CookieContainer, SwitchOff),
            _ => null,
        };
    }

    /// <returns>Null if neither the client nor the HttpClient inside it keeps cookies.</returns>
    public static ClientCookies? Of(IRestClient client)
    {
        if (client.Options.CookieContainer is not null)
        {
            return new ClientCookies(client.Options.CookieContainer, "give it no CookieContainer");
        }

        var inner = PrivateFields.Find<HttpClient>(client);
        if (inner is null)
        {
            return null;
        }

        return Of(inner);
    }

    /// <summary>Sends a request. First the client gets the jar's news, and then the jar gets the client's.</summary>
    public async Task<Exchange> KeepInStepAsync(Trip trip, Func<Trip, Task<Exchange>> send)
    {
        HandOver(trip.Cookies);
        var before = container.GetAllCookies().Select(Describe).ToHashSet();
        var sentByClient = CookiePair.ParseAll(container.GetCookieHeader(trip.Request.Url));

        var exchange = await send(trip).ConfigureAwait(false);
        if (exchange.RedirectedTo is not null)
        {
            TakeNew(trip, exchange.RedirectedTo, before);
        }

        MarkKnown(trip.Cookies);

        // The report's curl line needs the cookies that the client added.
        var request = exchange.Request!;
        return exchange with { Request = request with { Headers = CookieHeader.Add(request.Headers, sentByClient) } };
    }

    private static string Describe(Cookie cookie) => $"{cookie.Name}={cookie.Value}; Path={cookie.Path}";

    // These came another way, as from a sign-in that ran once for all scenarios.
    private void HandOver(CookieJar jar)
    {
        foreach (var cookie in MarkKnown(jar))
        {
            try
            {
                container.SetCookies(cookie.SetBy, cookie.Written.ToString());
            }
            catch (CookieException)
            {
                // The client would have dropped it too, had it come from the server.
            }
        }
    }

    // We never saw the responses that the client followed, nor the cookies that they set.
    private void TakeNew(Trip trip, Uri lastUrl, HashSet<string> before)
    {
        foreach (var url in new[] { trip.Request.Url, lastUrl })
        {
            var news = container.GetCookies(url).Select(Describe).Where(cookie => !before.Contains(cookie));
            var headers = news.Select(cookie => new Header(Header.SetCookie, cookie)).ToList();
            trip.Cookies.Keep(url, headers);
            trip.Secrets.Collect(headers);
        }
    }

    /// <returns>The cookies that were not known before.</returns>
    private List<StoredCookie> MarkKnown(CookieJar jar)
    {
        // The clean-ups at the end of a run share this object.
        lock (_known)
        {
            var news = jar.All.Except(_known).ToList();
            _known.UnionWith(news);
            return news;
        }
    }
}
