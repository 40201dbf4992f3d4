using System.Net;

namespace JsonLite.Http.Sending;

/// <summary>The cookies of one scenario.</summary>
internal sealed class CookieJar
{
    // CookieContainer's own limits are low enough to drop cookies that a browser would keep.
    private const int MostCookies = 3000;
    private const int MostCookiesOfOneDomain = 300;
    private const int LongestCookie = 65536;

    private readonly CookieContainer _all = NewContainer();

    // Cookies ignore ports and schemes, so a redirect to another origin needs containers that tell those apart.
    private readonly Dictionary<string, CookieContainer> _byOrigin = [];

    /// <summary>The cookies that belong to a URL, as the value of a Cookie header. It may be empty.</summary>
    public string For(Uri url) => _all.GetCookieHeader(url);

    /// <summary>The same as <see cref="For"/>, but with only those cookies that the URL's own origin set.</summary>
    public string SetByOriginOf(Uri url) => ContainerOfOrigin(url).GetCookieHeader(url);

    /// <summary>Stores the cookies that the headers of a response from this URL set.</summary>
    public void Keep(Uri url, IEnumerable<Header> headers)
    {
        foreach (var header in headers.Where(header => header.Is(Header.SetCookie)))
        {
            try
            {
                _all.SetCookies(url, header.Value);
                ContainerOfOrigin(url).SetCookies(url, header.Value);
            }
            catch (CookieException)
            {
                // A browser drops a malformed cookie too.
            }
        }
    }

    private CookieContainer ContainerOfOrigin(Uri url)
    {
        var origin = UrlOrigin.Of(url);
        if (!_byOrigin.TryGetValue(origin, out var container))
        {
            container = NewContainer();
            _byOrigin.Add(origin, container);
        }

        return container;
    }

    private static CookieContainer NewContainer() => new(MostCookies, MostCookiesOfOneDomain, LongestCookie);
}
