namespace JsonLite.Http.Cookies;

/// <summary>Holds a cookie against the attributes that a step names.</summary>
internal static class CookieAttributes
{
    /// <summary>Whether it has the attribute, such as <c>HttpOnly</c>, and its value if one is given.</summary>
    public static bool Has(this SetCookie cookie, CookiePair wanted)
    {
        // Of a repeated attribute, a browser takes the last.
        var value = cookie.ValuesOf(wanted.Name).LastOrDefault();
        if (value is null)
        {
            return false;
        }

        if (wanted.Value is null)
        {
            return true;
        }

        return wanted.Name.ToUpperInvariant() switch
        {
            "PATH" => value == wanted.Value,
            "DOMAIN" => string.Equals(cookie.Domain, wanted.Value.TrimStart('.'), StringComparison.OrdinalIgnoreCase),
            _ => value.Equals(wanted.Value, StringComparison.OrdinalIgnoreCase),
        };
    }
}
