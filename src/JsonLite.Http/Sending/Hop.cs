using System.Diagnostics;
using System.Net.Http.Headers;
using System.Text;
using JsonLite.Http.Receiving;
using RestSharp;
using RestSharp.Interceptors;

namespace JsonLite.Http.Sending;

/// <summary>
/// Sends one request through RestSharp, and steps in twice as its interceptor. Before the request leaves, it sets the
/// method and headers exactly as they were given. When the response arrives, it reads the body itself, because
/// RestSharp would buffer one of any size.
/// </summary>
internal sealed class Hop : Interceptor
{
    /// <summary>Clients add these by themselves. They hold no secret, and would only lengthen a report.</summary>
    private static readonly string[] RoutineHeaders =
        [Header.Accept, Header.AcceptEncoding, Header.UserAgent, Header.Host];

    private readonly Request _request;
    private readonly JsonLimits _limits;

    /// <summary>The URL of the first message, with any query that a user's client added.</summary>
    private Uri? _firstUrl;

    /// <summary>The last message that was sent. A user's client may have followed redirects to get there.</summary>
    private HttpRequestMessage? _lastMessage;

    private Exchange? _answer;

    private Hop(Request request, JsonLimits limits)
    {
        _request = request;
        _limits = limits;
    }

    /// <summary>Sends the request. If no whole response comes, the exchange says why.</summary>
    public static async Task<Exchange> SendAsync(
        IRestClient client,
        Request request,
        JsonLimits limits,
        CancellationToken cancellation)
    {
        var hop = new Hop(request, limits);
        var error = await hop.ExecuteAsync(client, cancellation).ConfigureAwait(false);
        return hop.ToExchange(error);
    }

    public override ValueTask BeforeHttpRequest(HttpRequestMessage requestMessage, CancellationToken cancellationToken)
    {
        _firstUrl ??= requestMessage.RequestUri;
        _lastMessage = requestMessage;

        requestMessage.Method = new HttpMethod(_request.Method);
        foreach (var header in _request.Headers)
        {
            SetHeader(requestMessage, header);
        }

        return ValueTask.CompletedTask;
    }

    public override async ValueTask AfterHttpRequest(
        HttpResponseMessage responseMessage,
        CancellationToken cancellationToken)
    {
        _lastMessage = responseMessage.RequestMessage ?? _lastMessage;

        using var content = responseMessage.Content;
        var answer = Exchanges.HeadOf(responseMessage);

        // The headers of an answer to HEAD describe a body that does not come.
        if (_request.Method != "HEAD")
        {
            answer = await answer.WithBodyAsync(content, _limits, cancellationToken).ConfigureAwait(false);
        }

        _answer = answer;

        // This leaves RestSharp nothing to read.
        responseMessage.Content = null;
    }

    /// <returns>What went wrong, if anything did.</returns>
    private async Task<Exception?> ExecuteAsync(IRestClient client, CancellationToken cancellation)
    {
        var restRequest = ToRestRequest();
        try
        {
            var response = await client.ExecuteAsync(restRequest, cancellation).ConfigureAwait(false);
            return response.ErrorException;
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException or TimeoutException)
        {
            // A user's client may be set up to throw, even for a status of 400.
            return error;
        }
    }

    private RestRequest ToRestRequest()
    {
        // POST stands in for a method that RestSharp does not know, until BeforeHttpRequest sets the real one.
        if (!Enum.TryParse<Method>(_request.Method, ignoreCase: true, out var method))
        {
            method = Method.Post;
        }

        var restRequest = new RestRequest
        {
            Resource = _request.Url.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped),
            Method = method,
            CompletionOption = HttpCompletionOption.ResponseHeadersRead,
            Timeout = Timeout.InfiniteTimeSpan,
            Interceptors = [this],
        };
        AddBody(restRequest);
        return restRequest;
    }

    private void AddBody(RestRequest restRequest)
    {
        switch (_request.Body)
        {
            case null or RequestBody.Unknown:
                break;

            case RequestBody.Raw raw:
                AddBytes(restRequest, raw.Bytes, ContentTypeForRestSharp(raw));
                break;

            case RequestBody.Form form:
                var encodedForm = string.Join('&', form.Fields);
                AddBytes(restRequest, Encoding.ASCII.GetBytes(encodedForm), MediaTypes.Form);
                break;

            case RequestBody.Upload upload:
                var fileName = Path.GetFileName(upload.File);
                restRequest.AddFile(upload.Field, upload.Bytes, fileName, MediaTypes.OfFile(upload.File));
                break;

            default:
                throw new UnreachableException($"A {_request.Body.GetType().Name} body cannot be sent.");
        }
    }

    private string ContentTypeForRestSharp(RequestBody.Raw body)
    {
        // RestSharp refuses a malformed type, which a test may want to send. So it gets a harmless one here, and
        // BeforeHttpRequest replaces that with the request's own header.
        if (_request.Headers.Has(Header.ContentType))
        {
            return MediaTypes.Binary;
        }

        return body.ContentType;
    }

    private Exchange ToExchange(Exception? error)
    {
        var sent = RequestAsSent();
        var answer = _answer ?? new Exchange { Failure = Exchanges.NoResponse(error) };

        var lastUrl = _lastMessage?.RequestUri;
        var redirectedTo = lastUrl == sent.Url ? null : lastUrl;
        return answer with { Request = sent, RedirectedTo = redirectedTo };
    }

    // A user's client can add headers and a query of its own, and those may be secrets.
    private Request RequestAsSent()
    {
        var addedByClient = Header.Of(_lastMessage?.Headers)
            .Where(header => !_request.Headers.Has(header.Name))
            .Where(header => !RoutineHeaders.Contains(header.Name));
        return _request with
        {
            Url = _firstUrl ?? _request.Url,
            Headers = [.. _request.Headers, .. addedByClient],
        };
    }

    private static void AddBytes(RestRequest restRequest, byte[] bytes, string contentType) =>
        restRequest.AddParameter(new BodyParameter(name: "", bytes, contentType, DataFormat.Binary));

    private static void SetHeader(HttpRequestMessage message, Header header)
    {
        // A header belongs either to the message or to its content, and only trying to add it tells which.
        var belongsToMessage = message.Headers.TryAddWithoutValidation(header.Name, header.Value);
        if (belongsToMessage)
        {
            Replace(message.Headers, header);
        }
        else if (message.Content is not null)
        {
            Replace(message.Content.Headers, header);
        }
    }

    private static void Replace(HttpHeaders headers, Header header)
    {
        headers.Remove(header.Name);
        headers.TryAddWithoutValidation(header.Name, header.Value);
    }
}
