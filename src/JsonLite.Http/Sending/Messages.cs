using System.Net.Http.Headers;
using RestSharp;

namespace JsonLite.Http.Sending;

/// <summary>Puts a request into .NET's message exactly as it was given, with no parsing that would tidy it.</summary>
internal static class Messages
{
    /// <summary>What a request says unless a step or the user's client says otherwise.</summary>
    public static Header DefaultUserAgent { get; } = new(Header.UserAgent, new RestClientOptions().UserAgent!);

    public static Header DefaultAccept { get; } = new(Header.Accept, "application/json, */*");

    /// <summary>Clients add these by themselves. They hold no secret, and would only lengthen a report.</summary>
    private static readonly string[] RoutineHeaders =
        [Header.Accept, Header.AcceptEncoding, Header.UserAgent, Header.Host];

    /// <param name="request">What to send.</param>
    /// <param name="defaults">Headers to send unless the request sets or removes them.</param>
    public static HttpRequestMessage Create(Request request, IEnumerable<Header> defaults)
    {
        var message = new HttpRequestMessage { RequestUri = WithoutUser(request.Url) };
        foreach (var header in defaults)
        {
            SetHeader(message, header);
        }

        Apply(request, message);
        return message;
    }

    /// <summary>Sets the method, body and headers of a message, whose other headers stay.</summary>
    public static void Apply(Request request, HttpRequestMessage message)
    {
        message.Method = new HttpMethod(request.Method);
        foreach (var name in request.RemovedHeaders.Where(message.Headers.NonValidated.Contains))
        {
            message.Headers.Remove(name);
        }

        var payload = Payload.Of(request);
        if (payload is not null)
        {
            message.Content = new ByteArrayContent(payload.Bytes);
        }

        foreach (var header in request.Headers)
        {
            SetHeader(message, header);
        }

        if (payload?.ContentType is not null)
        {
            SetHeader(message, new Header(Header.ContentType, payload.ContentType));
        }
    }

    /// <summary>The request with the headers that a user's client added to its message, which may be secrets.</summary>
    public static Request WithHeadersAddedTo(HttpRequestMessage message, Request request)
    {
        var added = Header.Of(message.Headers)
            .Where(header => !request.Headers.Has(header.Name))
            .Where(header => !RoutineHeaders.Contains(header.Name));
        return request with { Headers = [.. request.Headers, .. added] };
    }

    /// <summary>The URL as it is sent: with no user, password or fragment.</summary>
    public static Uri WithoutUser(Uri url)
    {
        if (url.UserInfo == "" && url.Fragment == "")
        {
            return url;
        }

        return new Uri(url.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped));
    }

    private static void SetHeader(HttpRequestMessage message, Header header)
    {
        // A header belongs either to the message or to its content, and only trying to add it tells which.
        var belongsToMessage = message.Headers.TryAddWithoutValidation(header.Name, header.Value);
        if (belongsToMessage)
        {
            Replace(message.Headers, header);
            return;
        }

        // Without a body, an empty one has to carry the header.
        message.Content ??= new ByteArrayContent([]);
        Replace(message.Content.Headers, header);
    }

    private static void Replace(HttpHeaders headers, Header header)
    {
        headers.Remove(header.Name);
        headers.TryAddWithoutValidation(header.Name, header.Value);
    }
}
