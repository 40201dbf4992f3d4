using System.Text;
using System.Text.Unicode;

namespace JsonLite.Http.Cookies;

/// <summary>
/// Lets a cookie go back as the bytes that it came as, be they UTF-8 or not. On the connection, its headers have one
/// character for each byte, which is Latin-1.
/// </summary>
internal static class CookieBytes
{
    /// <summary>The encoding with which a connection reads and writes a header.</summary>
    public static Encoding EncodingOf(string headerName) =>
        Header.HoldsCookies(headerName) ? Encoding.Latin1 : Encoding.UTF8;

    /// <summary>Reads a Set-Cookie header from a connection as UTF-8, or else notes that it stays Latin-1.</summary>
    public static Header Read(Header header)
    {
        if (!header.Is(Header.SetCookie) || header.Value.Any(character => character > byte.MaxValue))
        {
            return header;
        }

        var bytes = Encoding.Latin1.GetBytes(header.Value);
        if (Utf8.IsValid(bytes))
        {
            return header with { Value = Encoding.UTF8.GetString(bytes) };
        }

        return header with { IsLatin1 = true };
    }

    /// <summary>Spells a Cookie header for a connection. Any other header stays as it is.</summary>
    public static Header Write(Header header, CookieJar jar)
    {
        if (!header.Is(Header.Cookie) || Ascii.IsValid(header.Value))
        {
            return header;
        }

        var inLatin1 = jar.All.Where(cookie => cookie.Written.IsLatin1).Select(cookie => cookie.Pair).ToList();
        var cookies = header.Value.Split(';').Select(cookie => Spell(cookie, inLatin1));
        return header with { Value = string.Join(';', cookies) };
    }

    private static string Spell(string cookie, List<CookiePair> inLatin1)
    {
        if (inLatin1.Contains(CookiePair.Parse(cookie)))
        {
            return cookie;
        }

        return Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(cookie));
    }
}
