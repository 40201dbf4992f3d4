using System.Globalization;
using System.Text;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using RestSharp;

namespace JsonLite.Http.Sending;

/// <summary>Sends one scenario's requests, with its cookies, and follows redirects.</summary>
internal sealed class Sender(Settings settings, Secrets secrets) : IDisposable
{
    private const int MostRedirects = 20;

    private static readonly string[] HarmlessHeaders = ["Accept", "Accept-Language", "User-Agent", Header.ContentType];

    private readonly CookieJar _cookies = new();
    private RestClient? _own;
    private IRestClient? _given;
    private string? _accept = "application/json, */*";

    /// <summary>The address that the user's client brings.</summary>
    public Uri? BaseUrl => _given?.Options.BaseUrl;

    public bool FollowsRedirects { get; set; } = true;

    /// <summary>A user's client follows redirects, or not, as it is set up to.</summary>
    public bool HasGivenClient => _given is not null;

    public void Use(IRestClient client)
    {
        _given = client;
        _accept = null;
    }

    public void Use(HttpClient client)
    {
        _given = new RestClient(client, new RestClientOptions { BaseUrl = client.BaseAddress, FollowRedirects = false });
        _accept = Header.Of(client.DefaultRequestHeaders).ValueOf("Accept") ?? _accept;
    }

    /// <summary>Never throws for the network's sake: the exchange says what went wrong.</summary>
    public async Task<Exchange> SendAsync(Request request, TimeSpan timeout)
    {
        using var clock = new CancellationTokenSource(timeout);
        secrets.Collect(request);
        var exchange = await SendOneAsync(request, isElsewhere: false, clock.Token).ConfigureAwait(false);
        var (first, current) = (exchange.Request!, request);
        for (var count = 1; FollowsRedirects && !HasGivenClient && Redirect(current, exchange) is { } next; count++)
        {
            var isElsewhere = Urls.OriginOf(next.Url) != Urls.OriginOf(request.Url);
            if (Refusal(next, isElsewhere, count) is { } refusal)
            {
                return exchange with { Request = first, Failure = refusal };
            }

            current = next with { Headers = [.. request.Headers.Where(header => !isElsewhere || HarmlessHeaders.Any(header.Is))] };
            exchange = await SendOneAsync(current, isElsewhere, clock.Token).ConfigureAwait(false) with { RedirectedTo = current.Url };
        }

        return exchange with { Request = first, Failure = exchange.Failure is not null && clock.IsCancellationRequested ? TimedOut(exchange, timeout) : exchange.Failure };
    }

    public void Dispose() => _own?.Dispose();

    private static RestClient CreateClient()
    {
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            RequestHeaderEncodingSelector = (_, _) => Encoding.UTF8,
            ResponseHeaderEncodingSelector = (_, _) => Encoding.UTF8,
        };
        var client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.Add("Accept-Encoding", "gzip, deflate, br");
        return new RestClient(client, new RestClientOptions { FollowRedirects = false }, disposeHttpClient: true);
    }

    private static string TimedOut(Exchange exchange, TimeSpan timeout) =>
        $"The request got no {(exchange.Status is null ? "" : "whole ")}response within {timeout.TotalSeconds.ToString("0.###", CultureInfo.InvariantCulture)} s. "
        + $"To wait longer, set \"timeoutSeconds\" in {Settings.FileName}.";

    private static Request? Redirect(Request request, Exchange answer)
    {
        var isRedirect = answer is { Status: 301 or 302 or 303 or 307 or 308, Failure: null };
        if (!isRedirect || !Uri.TryCreate(request.Url, answer.Headers.ValueOf("Location"), out var target) || !Urls.IsAbsolute(target.AbsoluteUri))
        {
            return null;
        }

        var becomesGet = answer.Status == 303 ? request.Method != "HEAD" : answer.Status < 303 && request.Method == "POST";
        return becomesGet ? request with { Method = "GET", Url = target, Body = null } : request with { Url = target };
    }

    private string? Refusal(Request next, bool isElsewhere, int count) =>
        count > MostRedirects ? $"The request was redirected more than {MostRedirects} times."
        : isElsewhere && secrets.AreInBody(next) ? $"The request was not sent on to {Urls.OriginOf(next.Url)}: its body holds a secret, and that is another origin."
        : null;

    private async Task<Exchange> SendOneAsync(Request request, bool isElsewhere, CancellationToken cancellation)
    {
        string?[] cookies = [request.Headers.ValueOf(Header.Cookie), _cookies.For(request.Url, isElsewhere)];
        var headers = request.Headers.Where(header => !header.Is(Header.Cookie)).ToList();
        if (string.Join("; ", cookies.Where(cookie => !string.IsNullOrEmpty(cookie))) is not "" and var all)
        {
            headers.Add(new Header(Header.Cookie, all));
        }

        if (_accept is not null && headers.ValueOf("Accept") is null)
        {
            headers.Add(new Header("Accept", _accept));
        }

        var exchange = await Hop.SendAsync(_given ?? (_own ??= CreateClient()), request with { Headers = headers }, settings.Limits, cancellation).ConfigureAwait(false);
        _cookies.Keep(exchange.RedirectedTo ?? request.Url, exchange.Headers);
        secrets.Collect(exchange);
        return exchange;
    }
}
