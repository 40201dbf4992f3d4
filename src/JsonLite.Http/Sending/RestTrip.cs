using JsonLite.Http.Cookies;
using RestSharp;
using RestSharp.Interceptors;

namespace JsonLite.Http.Sending;

/// <summary>
/// Steps in while RestSharp sends one request. It makes each message say exactly what the steps said, and reads the
/// last body itself, because RestSharp would buffer one of any size.
/// </summary>
internal sealed class RestTrip(Trip trip, RedirectOptions redirects) : Interceptor
{
    private HttpRequestMessage? _first;

    /// <summary>The request as it left, with what the user's client added.</summary>
    private Request _sent = trip.Request;

    private Exchange? _answer;

    /// <summary>Whether the scenario's cookies are sent. They are not if the client keeps its own.</summary>
    public required bool AddsCookies { get; init; }

    public override ValueTask BeforeHttpRequest(HttpRequestMessage requestMessage, CancellationToken cancellationToken)
    {
        _first = requestMessage;
        var request = WithCookies(trip.Request, requestMessage);
        Messages.Apply(request, requestMessage);
        _sent = request with { Url = requestMessage.RequestUri! };
        return ValueTask.CompletedTask;
    }

    /// <summary>Gives the message of a redirect what it may take along of the steps' request.</summary>
    public void BeforeMessage(HttpRequestMessage message)
    {
        // An authenticator may send requests of its own before ours starts.
        if (_first is null || message == _first)
        {
            return;
        }

        var method = message.Method == HttpMethod.Get ? "GET" : trip.Request.Method;
        var next = Redirect.Of(trip.Request, method, message.RequestUri!);
        if (!redirects.ForwardBody)
        {
            next = Redirect.WithoutBody(next);
        }

        if (!redirects.ForwardHeaders)
        {
            next = next with { Headers = next.Headers.Where(header => header.DescribesContent).ToList() };
        }

        if (redirects.ForwardCookies)
        {
            next = WithCookies(next, message);
        }

        Messages.Apply(next, message);
    }

    /// <summary>Keeps the cookies of any response, also of one that RestSharp is about to follow.</summary>
    public void AfterMessage(HttpResponseMessage response)
    {
        if (_first is null)
        {
            return;
        }

        var headers = Header.Of(response.Headers).ToList();
        trip.Cookies.Keep(UrlOf(response), headers);
        trip.Secrets.Collect(headers);
    }

    public override async ValueTask AfterHttpRequest(
        HttpResponseMessage responseMessage,
        CancellationToken cancellationToken)
    {
        using var content = responseMessage.Content;
        var last = responseMessage.RequestMessage ?? _first!;
        var lastUrl = UrlOf(responseMessage);
        var answer = await trip.ReceiveAsync(responseMessage, lastUrl).ConfigureAwait(false);
        _answer = answer.EndingAt(lastUrl, last.Method.Method, _sent);
        _sent = Messages.WithHeadersAddedTo(last, _sent);

        // This leaves RestSharp nothing to read.
        responseMessage.Content = null;
    }

    /// <param name="failure">What to say if no response came.</param>
    public Exchange ToExchange(string failure)
    {
        var answer = _answer ?? new Exchange { Failure = failure };
        if (_first is null)
        {
            return answer with { Request = _sent };
        }

        return answer with { Request = Messages.WithHeadersAddedTo(_first, _sent) };
    }

    private Uri UrlOf(HttpResponseMessage response) => response.RequestMessage?.RequestUri ?? _sent.Url;

    // The client's cookies are in the message already. They stay, unless one of ours has the same name.
    private Request WithCookies(Request request, HttpRequestMessage message)
    {
        if (AddsCookies)
        {
            request = trip.WithCookies(request);
        }

        var clientsHeaders = Header.Of(message.Headers).Where(header => header.Is(Header.Cookie));
        var clientsCookies = clientsHeaders.SelectMany(header => CookiePair.ParseAll(header.Value));
        return request with { Headers = CookieHeader.Add(request.Headers, clientsCookies) };
    }
}
