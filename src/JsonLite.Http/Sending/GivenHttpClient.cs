using JsonLite.Http.Receiving;

namespace JsonLite.Http.Sending;

/// <summary>A user's HttpClient. Only its own handlers decide whether redirects are followed.</summary>
internal sealed class GivenHttpClient(HttpClient client) : IClient
{
    public Uri? BaseUrl => client.BaseAddress;

    public ClientCookies? KeptCookies { get; } = ClientCookies.Of(client);

    public async Task<Exchange> SendAsync(Trip trip)
    {
        var clientsHeaders = Header.Of(client.DefaultRequestHeaders).Joined();
        RefuseRemoved(clientsHeaders, trip.Request);

        var accept = clientsHeaders.Find(header => header.Is(Header.Accept)) ?? Messages.DefaultAccept;
        var request = trip.Request.WithDefault(accept);
        if (KeptCookies is null)
        {
            request = trip.WithCookies(request);
        }

        Header[] defaults = [Messages.DefaultUserAgent];
        using var message = Messages.Create(request, defaults.Where(header => !clientsHeaders.Has(header.Name)));
        var sent = request with { Url = message.RequestUri! };
        var answer = await SendAsync(trip, message, sent).ConfigureAwait(false);

        // One of the client's handlers may have added the header.
        RefuseRemoved(Header.Of(message.Headers), request);
        return answer with { Request = Messages.WithHeadersAddedTo(message, sent) };
    }

    private static void RefuseRemoved(IEnumerable<Header> headers, Request request)
    {
        var removed = headers.FirstOrDefault(header => request.Omits(header.Name));
        if (removed is not null)
        {
            throw new JsonLiteException(
                $"The request header \"{removed.Name}\" cannot be removed, because your own HttpClient adds it. "
                + "Give this scenario a client that does not.");
        }
    }

    private async Task<Exchange> SendAsync(Trip trip, HttpRequestMessage message, Request sent)
    {
        try
        {
            using var response = await client
                .SendAsync(message, HttpCompletionOption.ResponseHeadersRead, trip.Cancellation)
                .ConfigureAwait(false);

            var last = response.RequestMessage ?? message;
            var lastUrl = last.RequestUri ?? sent.Url;
            var answer = await trip.ReceiveAsync(response, lastUrl).ConfigureAwait(false);
            return answer.EndingAt(lastUrl, last.Method.Method, sent);
        }
        catch (Exception error) when (error is not JsonLiteException)
        {
            // Anything may come, since a server that runs in memory passes on what the application throws.
            return new Exchange { Failure = Exchanges.NoResponse(error) };
        }
    }
}
