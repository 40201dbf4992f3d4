using System.Diagnostics;
using JsonLite.Http.Cookies;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using RestSharp;

namespace JsonLite.Http.Sending;

/// <summary>
/// Sends the requests of one scenario, each with its redirects within one deadline. It holds the scenario's cookies,
/// and searches what goes and what comes back for secrets.
/// </summary>
internal sealed class Sender(Settings settings, Secrets secrets)
{
    private IClient _client = new OwnClient();

    public CookieJar Cookies { get; private init; } = new();

    /// <summary>The address that the user's client brings, if it brings one.</summary>
    public Uri? BaseUrl => _client.BaseUrl;

    /// <summary>Whether the user has given a client, which has its own redirects and certificates.</summary>
    public bool HasGivenClient => _client is not OwnClient;

    /// <summary>Sends all later requests through the user's client, which the user still owns.</summary>
    public void Use(IRestClient client) => _client = new GivenRestClient(client);

    /// <inheritdoc cref="Use(IRestClient)"/>
    public void Use(HttpClient client) => _client = new GivenHttpClient(client);

    public void StopFollowingRedirects()
    {
        if (HasGivenClient)
        {
            throw new JsonLiteException(
                "This scenario uses your own client, so switch off AllowAutoRedirect or FollowRedirects there.");
        }

        _client = new OwnClient { FollowsRedirects = false };
    }

    public void ClearCookies()
    {
        // Other scenarios may share that client, so its cookies are not this one's to take.
        if (_client.KeptCookies is not null)
        {
            throw new JsonLiteException(
                "The cookies cannot be cleared, because your own client keeps them. "
                + $"Leave them to the steps: {_client.KeptCookies.HowToStop}.");
        }

        Cookies.Clear();
    }

    /// <summary>A sender with the same client and a copy of the cookies, which then goes its own way.</summary>
    /// <param name="itsSecrets">Where it gathers the secrets that it meets.</param>
    public Sender Fork(Secrets itsSecrets) => new(settings, itsSecrets) { _client = _client, Cookies = Cookies.Copy() };

    /// <inheritdoc cref="IClient.SendAsync"/>
    public async Task<Exchange> SendAsync(Request request, TimeSpan timeout)
    {
        secrets.Collect(request);

        using var deadline = new Deadline(timeout);
        var trip = new Trip(request, Cookies, secrets, settings.Limits, deadline.Token);
        var start = Stopwatch.GetTimestamp();
        var answer = await SendThroughClientAsync(trip).ConfigureAwait(false);

        // Our connection may wait a moment before it sends, and a check of the time must not blame the server for that.
        var elapsed = Stopwatch.GetElapsedTime(start) - trip.HeldBack;
        var exchange = answer with { Elapsed = elapsed };

        secrets.Collect(exchange);
        if (exchange.Failure is not null && deadline.HasPassed)
        {
            return exchange with { Failure = deadline.Explain(exchange) };
        }

        return exchange;
    }

    // A user's client may keep cookies by itself. Then the scenario's jar must be kept in step with it.
    private Task<Exchange> SendThroughClientAsync(Trip trip)
    {
        if (_client.KeptCookies is null)
        {
            return _client.SendAsync(trip);
        }

        return _client.KeptCookies.KeepInStepAsync(trip, _client.SendAsync);
    }
}
