using System.Text.RegularExpressions;
using JsonLite.Http.Cookies;
using JsonLite.Masking;

namespace JsonLite.Http.Masking;

/// <summary>Tells the values in a Cookie or Set-Cookie header from the names and attributes around them.</summary>
internal static partial class CookieSecrets
{
    /// <summary>The header's cookies. One without an equals sign is all value, and has an empty name.</summary>
    public static IEnumerable<CookiePair> In(Header header)
    {
        var pairs = CookiePair.ParseAll(header.Value).Select(WithValue);
        if (header.Is(Header.SetCookie))
        {
            // What follows the first semicolon is the cookie's attributes.
            return pairs.Take(1);
        }

        return pairs;
    }

    /// <summary>A cookie's value, both as it is written and without its escapes.</summary>
    public static string[] SpellingsOf(CookiePair cookie)
    {
        var value = (cookie.Value ?? "").Trim('"');
        return [value, Uri.UnescapeDataString(value)];
    }

    /// <summary>The header's value with stars for the value of each cookie. Repeats may be joined by commas.</summary>
    public static string Mask(Header header, SecretNames names)
    {
        if (header.Is(Header.Cookie))
        {
            return string.Join("; ", CookiePair.ParseAll(header.Value).Select(cookie => Masked(cookie, names)));
        }

        var setCookies = CommaBeforeNextCookie().Split(header.Value);
        return string.Join(", ", setCookies.Select(setCookie => MaskSetCookie(setCookie, names)));
    }

    private static string MaskSetCookie(string setCookie, SecretNames names)
    {
        var cookieAndAttributes = setCookie.Split(';', count: 2);
        cookieAndAttributes[0] = Masked(CookiePair.Parse(cookieAndAttributes[0]), names);
        return string.Join(';', cookieAndAttributes);
    }

    private static string Masked(CookiePair cookie, SecretNames names)
    {
        // Base64 with its padding looks like a name, so a value of nothing but equals signs is no value.
        var hasNoName = cookie.Value is null || cookie.Value.StartsWith('=');
        if (hasNoName)
        {
            return Masks.Stars;
        }

        // An empty value is how a server deletes a cookie, which the reader should see.
        if (cookie.Value == "" || names.IsLeftAlone(cookie.Name))
        {
            return $"{cookie.Name}={cookie.Value}";
        }

        return $"{cookie.Name}={Masks.Stars}";
    }

    private static CookiePair WithValue(CookiePair pair)
    {
        if (pair.Value is null)
        {
            return new CookiePair(Name: "", Value: pair.Name);
        }

        return pair;
    }

    // The comma in a date is followed by a day and a space, not by a name and an equals sign.
    [GeneratedRegex(", (?=[^ ;,=]+=)")]
    private static partial Regex CommaBeforeNextCookie();
}
