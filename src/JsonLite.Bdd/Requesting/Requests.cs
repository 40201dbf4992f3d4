using JsonLite.Bdd.State;
using JsonLite.Http;
using JsonLite.Http.Reporting;
using JsonLite.Http.Sending;
using Reqnroll;

namespace JsonLite.Bdd.Requesting;

/// <summary>Builds a scenario's requests from what its steps have set. Every request is sent through here.</summary>
internal sealed class Requests(
    Scenario scenario,
    RequestDoubts doubts,
    UnusedSetup unused,
    IReqnrollOutputHelper output)
{
    public Sender Sender
    {
        get => field ??= new Sender(scenario.Settings, scenario.Secrets);
        set;
    }

    public RequestUrls Urls { get; } = new(scenario);

    public RequestHeaders Headers { get; } = new(scenario);

    public Request Build(string method, string urlTemplate) => Build(method, urlTemplate, makeBody: () => null);

    /// <summary>Builds the next request, which uses up the query parameters that were set.</summary>
    public Request Build(string method, string urlTemplate, Func<RequestBody?> makeBody)
    {
        // This comes before the URL and the body are made, so that their faults are not shown beside the last request.
        scenario.Response.Forget();
        return BuildAside(method, urlTemplate, makeBody);
    }

    /// <summary>Builds a request in the same way, but leaves the scenario its response.</summary>
    public Request BuildAside(string method, string urlTemplate, Func<RequestBody?> makeBody)
    {
        doubts.OfUrl(urlTemplate);
        var url = Urls.Resolve(urlTemplate, Sender.BaseUrl);
        var body = makeBody();
        Urls.ClearQuery();
        unused.MarkQueryUsed();
        return Assemble(method.ToUpperInvariant(), url, body);
    }

    /// <summary>Sends a request. What comes back does not become the scenario's response.</summary>
    public Task<Exchange> SendAsync(Request request) => SendAsync(request, scenario.Settings.Timeout);

    /// <inheritdoc cref="SendAsync(Request)"/>
    public Task<Exchange> SendAsync(Request request, TimeSpan timeout) => SendAsync(Sender, request, timeout);

    /// <summary>Gets a URL with the scenario's headers and cookies, and changes nothing of the scenario.</summary>
    public Task<Exchange> FetchAsync(Uri url)
    {
        var request = Assemble("GET", url, body: null);
        return SendAsync(Sender.Fork(scenario.Secrets), request, scenario.Settings.Timeout);
    }

    /// <summary>Ends a step with the response that it got. For a poll, that is only the last.</summary>
    public void Conclude(Exchange exchange)
    {
        if (!ReferenceEquals(scenario.Response.Exchange, exchange))
        {
            scenario.Response.Set(exchange);
        }

        // A request that got no whole response fails here, and not in the step that would check it.
        exchange.Complete();
    }

    /// <summary>Forgets the cookies that were stored, and those that were set by hand.</summary>
    public void ClearCookies()
    {
        Sender.ClearCookies();
        Headers.Remove(Header.Cookie);
    }

    private Request Assemble(string method, Uri url, RequestBody? body)
    {
        unused.MarkHeadersUsed();

        // Removing the Cookie header takes back only the cookies that were set by hand.
        var removed = Headers.Removed.Except([Header.Cookie], StringComparer.OrdinalIgnoreCase);
        var request = new Request(method, url, Headers.For(url, body), body) { RemovedHeaders = removed.ToList() };
        if (Sender.HasGivenClient)
        {
            return request;
        }

        return request with { Certificates = Certificates.Find(scenario) };
    }

    private async Task<Exchange> SendAsync(Sender sender, Request request, TimeSpan timeout)
    {
        var exchange = await sender.SendAsync(request, timeout).ConfigureAwait(false);
        if (exchange.WasSentAgain)
        {
            var url = scenario.Secrets.Masks.Apply(MaskedUrl.Of(request.Url, scenario.Secrets));
            output.WriteLine($"{request.Method} {url} was sent twice, as the server closed a shared connection.");
        }

        return exchange;
    }
}
