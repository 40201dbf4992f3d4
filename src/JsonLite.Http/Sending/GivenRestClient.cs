using System.Net.Http.Headers;
using JsonLite.Http.Receiving;
using RestSharp;

namespace JsonLite.Http.Sending;

/// <summary>
/// A user's RestSharp client. RestSharp builds the request of a redirect anew and shows it to no interceptor. So we
/// send through a twin of the client, in which a <see cref="RestTrip"/> sees each message on its way to the HttpClient.
/// </summary>
internal sealed class GivenRestClient(IRestClient client) : IClient
{
    public Uri? BaseUrl => client.Options.BaseUrl;

    public ClientCookies? KeptCookies { get; } = ClientCookies.Of(client);

    public async Task<Exchange> SendAsync(Trip trip)
    {
        var restTrip = new RestTrip(trip, client.Options.RedirectOptions) { AddsCookies = KeptCookies is null };

        // Another implementation may do anything with a request, so it is not bypassed.
        var inner = client is RestClient ? PrivateFields.Find<HttpClient>(client) : null;
        if (inner is null)
        {
            return await ExecuteAsync(client, restTrip, trip).ConfigureAwait(false);
        }

        using var twin = CreateTwin(new Relay(inner, restTrip));
        return await ExecuteAsync(twin, restTrip, trip).ConfigureAwait(false);
    }

    private static async Task<Exchange> ExecuteAsync(IRestClient sender, RestTrip restTrip, Trip trip)
    {
        var request = ToRestRequest(trip.Request);
        request.Interceptors = [restTrip];
        try
        {
            var response = await sender.ExecuteAsync(request, trip.Cancellation).ConfigureAwait(false);
            return restTrip.ToExchange(Exchanges.NoResponse(response.ErrorException));
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException or TimeoutException)
        {
            // A user's client may be set up to throw, even for a status of 400.
            return restTrip.ToExchange(Exchanges.NoResponse(error));
        }
    }

    private static RestRequest ToRestRequest(Request request)
    {
        // PUT stands in for a method that RestSharp does not know, since redirects treat it like any such method.
        if (!Enum.TryParse<Method>(request.Method, ignoreCase: true, out var method))
        {
            method = Method.Put;
        }

        var restRequest = new RestRequest
        {
            Resource = request.Url.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped),
            Method = method,
            CompletionOption = HttpCompletionOption.ResponseHeadersRead,
            Timeout = Timeout.InfiniteTimeSpan,
        };

        var payload = Payload.Of(request);
        if (payload is not null)
        {
            // RestSharp refuses a malformed type, which a test may want to send. The message gets the real one later.
            var isWellFormed = MediaTypeHeaderValue.TryParse(payload.ContentType, out _);
            var type = isWellFormed ? payload.ContentType! : MediaTypes.Binary;
            restRequest.AddParameter(new BodyParameter(name: "", payload.Bytes, type, DataFormat.Binary));
        }

        return restRequest;
    }

    // The options that are left out belong to the HttpClient, which the twin shares, or to reading a response.
    private RestClient CreateTwin(Relay relay)
    {
        var given = client.Options;
        var options = new RestClientOptions
        {
            AllowMultipleDefaultParametersWithSameName = given.AllowMultipleDefaultParametersWithSameName,
            Authenticator = given.Authenticator,
            BaseHost = given.BaseHost,
            BaseUrl = given.BaseUrl,
            CachePolicy = given.CachePolicy,
            CookieContainer = given.CookieContainer,
            Encode = given.Encode,
            EncodeQuery = given.EncodeQuery,
            Encoding = given.Encoding,
            Interceptors = given.Interceptors?.ToList() ?? [],
            RedirectOptions = given.RedirectOptions,
            UserAgent = null,
        };

        var relayClient = new HttpClient(relay) { Timeout = Timeout.InfiniteTimeSpan };
        var twin = new RestClient(relayClient, options, disposeHttpClient: true)
        {
            AcceptedContentTypes = ((RestClient)client).AcceptedContentTypes,
        };
        foreach (var parameter in client.DefaultParameters)
        {
            twin.DefaultParameters.AddParameter(parameter);
        }

        return twin;
    }

    private sealed class Relay(HttpClient inner, RestTrip trip) : HttpMessageHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken)
        {
            trip.BeforeMessage(request);
            var response = await inner
                .SendAsync(Copy(request), HttpCompletionOption.ResponseHeadersRead, cancellationToken)
                .ConfigureAwait(false);
            trip.AfterMessage(response);
            return response;
        }

        // An HttpClient refuses a message that another has begun to send.
        private static HttpRequestMessage Copy(HttpRequestMessage message)
        {
            var copy = new HttpRequestMessage(message.Method, message.RequestUri)
            {
                Content = message.Content,
                Version = message.Version,
                VersionPolicy = message.VersionPolicy,
            };
            foreach (var (name, values) in message.Headers.NonValidated)
            {
                copy.Headers.TryAddWithoutValidation(name, values);
            }

            foreach (var (key, value) in message.Options)
            {
                copy.Options.Set(new HttpRequestOptionsKey<object?>(key), value);
            }

            return copy;
        }
    }
}
