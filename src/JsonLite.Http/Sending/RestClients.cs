using System.Text;
using RestSharp;

namespace JsonLite.Http.Sending;

/// <summary>Makes the RestSharp clients that requests are sent through.</summary>
internal static class RestClients
{
    /// <summary>
    /// The client for a scenario whose user gives none. It only carries messages: redirects, cookies and the time-out
    /// are left to <see cref="Sender"/>, and the body is decompressed later, within the size limit.
    /// </summary>
    public static RestClient CreateOwn()
    {
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            RequestHeaderEncodingSelector = (_, _) => Encoding.UTF8,
            ResponseHeaderEncodingSelector = (_, _) => Encoding.UTF8,
        };
        var client = new HttpClient(handler) { Timeout = Timeout.InfiniteTimeSpan };
        client.DefaultRequestHeaders.Add(Header.AcceptEncoding, "gzip, deflate, br");

        var options = new RestClientOptions { FollowRedirects = false };
        return new RestClient(client, options, disposeHttpClient: true);
    }

    /// <summary>Wraps a user's client. Only that client's own handlers decide whether redirects are followed.</summary>
    public static RestClient Around(HttpClient client)
    {
        var options = new RestClientOptions { BaseUrl = client.BaseAddress, FollowRedirects = false };
        return new RestClient(client, options);
    }
}
