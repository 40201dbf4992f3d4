using System.Net;
using System.Net.Http.Json;
using System.Text;
using RestSharp;

namespace JsonLite.Http.Receiving;

/// <summary>Recovers the request that a user's own client sent, as far as its response still knows it.</summary>
internal static class SentRequests
{
    /// <returns>Null if there is no message, or if it has no URL.</returns>
    public static Request? Of(HttpRequestMessage? message)
    {
        if (message?.RequestUri is null)
        {
            return null;
        }

        var contentType = Header.Of(message.Content?.Headers).Where(header => header.Is(Header.ContentType));
        var headers = Header.Of(message.Headers).Concat(contentType).ToList();
        return new Request(message.Method.Method, message.RequestUri, headers, BodyOf(message.Content));
    }

    /// <returns>Null if the response knows no request, or no URL.</returns>
    public static Request? Of(RestResponse response)
    {
        // A response that a test builds by hand may have no request, whatever RestSharp's annotations say.
        var request = response.Request;
        if (request is null)
        {
            return null;
        }

        var url = AnsweringUrl(response) ?? UrlOf(request);
        if (url is null)
        {
            return null;
        }

        // The merged parameters add the client's defaults to those of the request.
        var merged = response.MergedParameters ?? Enumerable.Empty<Parameter>();
        var parameters = request.Parameters.Concat(merged).Distinct().ToList();

        var method = request.Method.ToString().ToUpperInvariant();
        var headers = parameters.OfType<HeaderParameter>().Select(header => new Header(header.Name, header.Value));
        return new Request(method, url, headers.ToList(), BodyOf(request, parameters));
    }

    // For a redirect that it has not followed, RestSharp gives the Location, to which nothing was sent.
    private static Uri? AnsweringUrl(RestResponse response)
    {
        var isRedirect = response.StatusCode is >= HttpStatusCode.MultipleChoices and < HttpStatusCode.BadRequest;
        if (isRedirect && response.GetHeaderValue(Header.Location) is not null)
        {
            return null;
        }

        return response.ResponseUri;
    }

    private static Uri? UrlOf(RestRequest request)
    {
        if (request.Resource != "" && Uri.TryCreate(request.Resource, UriKind.RelativeOrAbsolute, out var url))
        {
            return url;
        }

        return null;
    }

    private static RequestBody? BodyOf(RestRequest request, List<Parameter> parameters)
    {
        var body = parameters.OfType<BodyParameter>().FirstOrDefault();
        if (body?.Value is string text)
        {
            return new RequestBody.Raw(Encoding.UTF8.GetBytes(text), body.ContentType.Value);
        }

        // RestSharp serialises objects, files and forms as it sends them, and does not keep the result.
        var sendsForm = request.Method != Method.Get && parameters.OfType<GetOrPostParameter>().Any();
        if (body is not null || request.Files.Count > 0 || sendsForm)
        {
            return new RequestBody.Unknown();
        }

        return null;
    }

    private static RequestBody? BodyOf(HttpContent? content)
    {
        if (content is null)
        {
            return null;
        }

        // Only these two are in memory already, so that reading them does not wait.
        if (content is not (ByteArrayContent or JsonContent))
        {
            return new RequestBody.Unknown();
        }

        try
        {
            var bytes = content.ReadAsByteArrayAsync().GetAwaiter().GetResult();
            return new RequestBody.Raw(bytes, MediaTypes.Binary);
        }
        catch (ObjectDisposedException)
        {
            return new RequestBody.Unknown();
        }
    }
}
