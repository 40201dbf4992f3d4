using System.Text.Json;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http.Receiving;
using JsonLite.Http.Sending;
using RestSharp;

namespace JsonLite.Bdd;

/// <summary>The state that a scenario's steps share. Take it in the constructor of your own steps or hooks.</summary>
public sealed class ApiContext
{
    private readonly Scenario _scenario;
    private readonly Requests _requests;
    private readonly StepRunner _runner;

    internal ApiContext(Scenario scenario, Requests requests, StepRunner runner)
    {
        _scenario = scenario;
        _requests = requests;
        _runner = runner;
    }

    /// <summary>
    /// The URL that relative URLs are appended to, as set here or by a step. It wins over the client's address and the
    /// settings.
    /// </summary>
    public Uri? BaseUrl
    {
        get => _requests.Urls.BaseUrl;
        set => _requests.Urls.BaseUrl = value is null ? null : Urls.Parse(value.OriginalString, "base URL");
    }

    /// <summary>
    /// The options for this scenario's schemas. Add a custom rule with
    /// <c>api.SchemaOptions = api.SchemaOptions.WithRule(...)</c>.
    /// </summary>
    public SchemaOptions SchemaOptions
    {
        get => _scenario.Context.SchemaOptions;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            _scenario.Context.SchemaOptions = value;
        }
    }

    /// <summary>
    /// Sends this scenario's requests through your client, such as one from <c>WebApplicationFactory</c>. The client is
    /// not disposed.
    /// </summary>
    public void UseClient(HttpClient client)
    {
        ArgumentNullException.ThrowIfNull(client);
        _requests.Sender.Use(client);
    }

    /// <summary>
    /// Sends this scenario's requests through your client, with its authenticator and default headers. The client is
    /// not disposed.
    /// </summary>
    public void UseClient(IRestClient client)
    {
        ArgumentNullException.ThrowIfNull(client);
        _requests.Sender.Use(client);
    }

    /// <summary>Sets the response that the following steps check.</summary>
    public void SetResponse(RestResponse response)
    {
        ArgumentNullException.ThrowIfNull(response);
        _scenario.Response.Set(Exchanges.From(response, _scenario.Settings));
    }

    /// <summary>
    /// Sets the response that the following steps check. Its body is read at once, so it may be disposed afterwards.
    /// </summary>
    public void SetResponse(HttpResponseMessage response)
    {
        ArgumentNullException.ThrowIfNull(response);
        _scenario.Response.Set(Exchanges.From(response, _scenario.Settings));
    }

    /// <summary>Sets JSON that did not come over HTTP as the response. It has no status and no headers.</summary>
    public void SetResponse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        _scenario.Response.Set(json);
    }

    /// <summary>Gives the body of the last response.</summary>
    /// <exception cref="JsonLiteException">There is no response, or it is not JSON.</exception>
    public JsonElement GetResponseJson()
    {
        JsonElement json = default;
        _runner.Inspect(() => json = _scenario.Response.ReadJson().ToElement());
        return json;
    }

    /// <summary>
    /// Sets what <c>${name}</c> stands for. The value is serialised with web defaults, so a number stays a number.
    /// </summary>
    public void SetVariable(string name, object? value)
    {
        var document = DocumentReader.Read(ObjectJson.Write(value), Origin.Document, JsonLimits.Default);
        _scenario.Memory.Remember(name, document.Root);
    }

    /// <summary>Gives what <c>${name}</c> stands for.</summary>
    /// <exception cref="JsonLiteException">There is no such variable.</exception>
    public JsonElement GetVariable(string name) => _scenario.Memory.Recall(name).ToElement();
}
