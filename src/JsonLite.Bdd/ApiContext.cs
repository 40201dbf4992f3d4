using System.Text;
using System.Text.Json;
using JsonLite.Bdd.Scopes;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Receiving;
using JsonLite.Http.Sending;
using RestSharp;

namespace JsonLite.Bdd;

/// <summary>
/// The state that a scenario's steps share. Take it in the constructor of your own steps or hooks. A hook that runs
/// before a feature or before the whole run can take it as a parameter, and then sets where each scenario starts.
/// </summary>
public sealed class ApiContext
{
    private readonly Func<IApiState> _findState;

    internal ApiContext(Func<IApiState> findState) => _findState = findState;

    /// <summary>
    /// The URL that relative URLs are appended to, as set here or by a step. It wins over the client's address and the
    /// settings.
    /// </summary>
    public Uri? BaseUrl
    {
        get => State.BaseUrl;
        set => State.BaseUrl = value is null ? null : Urls.Parse(value.OriginalString, "base URL");
    }

    /// <summary>
    /// The options for this scenario's schemas. Add a custom rule with
    /// <c>api.SchemaOptions = api.SchemaOptions.WithRule(...)</c>.
    /// </summary>
    public SchemaOptions SchemaOptions
    {
        get => State.SchemaOptions;
        set
        {
            ArgumentNullException.ThrowIfNull(value);
            State.SchemaOptions = value;
        }
    }

    private IApiState State => _findState();

    /// <summary>
    /// Sends this scenario's requests through your client, such as one from <c>WebApplicationFactory</c>. The client is
    /// not disposed.
    /// </summary>
    public void UseClient(HttpClient client)
    {
        ArgumentNullException.ThrowIfNull(client);
        State.UseClient(client);
    }

    /// <summary>
    /// Sends this scenario's requests through your client, with its authenticator and default headers. The client is
    /// not disposed.
    /// </summary>
    public void UseClient(IRestClient client)
    {
        ArgumentNullException.ThrowIfNull(client);
        State.UseClient(client);
    }

    /// <summary>Sets the response that the following steps check.</summary>
    public void SetResponse(RestResponse response)
    {
        ArgumentNullException.ThrowIfNull(response);
        State.SetResponse(Exchanges.From(response, State.Settings));
    }

    /// <summary>
    /// Sets the response that the following steps check. Its body is read at once, so it may be disposed afterwards.
    /// </summary>
    public void SetResponse(HttpResponseMessage response)
    {
        ArgumentNullException.ThrowIfNull(response);
        State.SetResponse(Exchanges.From(response, State.Settings));
    }

    /// <summary>Sets JSON that did not come over HTTP as the response. It has no status and no headers.</summary>
    public void SetResponse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        State.SetResponse(new Exchange { Body = Encoding.UTF8.GetBytes(json) });
    }

    /// <summary>Gives the body of the last response.</summary>
    /// <exception cref="JsonLiteException">There is no response, or it is not JSON.</exception>
    public JsonElement GetResponseJson() => State.ReadResponse().ToElement();

    /// <summary>
    /// Sets what <c>${name}</c> stands for. The value is serialised with web defaults, so a number stays a number.
    /// </summary>
    public void SetVariable(string name, object? value)
    {
        var json = JsonInput.OfObject(value);
        State.SetVariable(name, json.Read(Origin.Document, JsonLimits.Default).Root);
        State.Warn(json.Warnings);
    }

    /// <summary>Gives what <c>${name}</c> stands for.</summary>
    /// <exception cref="JsonLiteException">There is no such variable.</exception>
    public JsonElement GetVariable(string name) => State.GetVariable(name).ToElement();
}
