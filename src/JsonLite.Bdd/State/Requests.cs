using JsonLite.Http;
using JsonLite.Http.Sending;

namespace JsonLite.Bdd.State;

/// <summary>Builds a scenario's requests from what its steps have set, and holds their sender.</summary>
internal sealed class Requests(Scenario scenario) : IDisposable
{
    private Sender? _sender;

    public Sender Sender => _sender ??= new Sender(scenario.Settings, scenario.Secrets);

    public RequestUrls Urls { get; } = new(scenario);

    public RequestHeaders Headers { get; } = new(scenario);

    public Request Build(string method, string urlTemplate) => Build(method, urlTemplate, makeBody: () => null);

    /// <summary>Builds the next request, which uses up the query parameters that were set.</summary>
    public Request Build(string method, string urlTemplate, Func<RequestBody?> makeBody)
    {
        // This comes before the URL and the body are made, so that their faults are not shown beside the last request.
        scenario.Response.Forget();

        var url = Urls.Resolve(urlTemplate, Sender.BaseUrl);
        var body = makeBody();
        Urls.ClearQuery();
        return new Request(method.ToUpperInvariant(), url, Headers.For(url, body), body);
    }

    public void Dispose() => _sender?.Dispose();
}
