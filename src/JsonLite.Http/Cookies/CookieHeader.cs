namespace JsonLite.Http.Cookies;

/// <summary>Writes the one Cookie header that HTTP allows a request.</summary>
internal static class CookieHeader
{
    /// <summary>Adds stored cookies to the headers. One that was set by hand replaces those of its name.</summary>
    public static List<Header> Add(IReadOnlyList<Header> headers, IEnumerable<CookiePair> stored)
    {
        var byHand = headers.Where(header => header.Is(Header.Cookie)).Select(header => header.Value).ToList();
        var namesByHand = byHand.SelectMany(CookiePair.ParseAll).Select(cookie => cookie.Name).ToHashSet();
        var notReplaced = stored.Where(cookie => !namesByHand.Contains(cookie.Name)).Select(cookie => $"{cookie}");
        var cookies = string.Join("; ", byHand.Where(text => text != "").Concat(notReplaced));

        var result = headers.Where(header => !header.Is(Header.Cookie)).ToList();
        if (cookies != "")
        {
            result.Add(new Header(Header.Cookie, cookies));
        }

        return result;
    }
}
