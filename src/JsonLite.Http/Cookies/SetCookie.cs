using System.Globalization;

namespace JsonLite.Http.Cookies;

/// <summary>One Set-Cookie header, read as section 5.2 of RFC 6265 says.</summary>
/// <param name="Name">The cookie's name, in which case counts.</param>
/// <param name="Value">Its value exactly as it came, with any quotes, commas and escapes.</param>
/// <param name="Attributes">Its attributes as they came, the unknown ones too.</param>
internal sealed record SetCookie(string Name, string Value, IReadOnlyList<CookiePair> Attributes)
{
    /// <summary>The domain in lower case and without a leading dot, or null if the cookie is for its host.</summary>
    public string? Domain
    {
        get
        {
            var written = ValuesOf("Domain").LastOrDefault(value => value != "") ?? "";
            var domain = written.StartsWith('.') ? written[1..] : written;
            if (domain == "")
            {
                return null;
            }

            return domain.ToLowerInvariant();
        }
    }

    /// <summary>The path, or null if it is left to the URL of the request.</summary>
    public string? Path
    {
        get
        {
            var path = ValuesOf("Path").LastOrDefault() ?? "";
            if (!path.StartsWith('/'))
            {
                return null;
            }

            return path;
        }
    }

    /// <inheritdoc cref="Header.IsLatin1"/>
    public bool IsLatin1 { get; init; }

    public bool IsSecure => ValuesOf("Secure").Any();

    /// <returns>Null for a header that a browser ignores, which is one with no name or no equals sign.</returns>
    public static SetCookie? Parse(string headerValue)
    {
        var cookieAndAttributes = headerValue.Split(';', count: 2);
        var cookie = CookiePair.Parse(cookieAndAttributes[0]);
        if (cookie.Name == "" || cookie.Value is null)
        {
            return null;
        }

        var attributes = CookiePair.ParseAll(cookieAndAttributes.ElementAtOrDefault(1) ?? "");
        return new SetCookie(cookie.Name, cookie.Value, attributes);
    }

    /// <summary>The cookies that the headers of a response set, in their order.</summary>
    public static List<SetCookie> In(IEnumerable<Header> headers)
    {
        List<SetCookie> cookies = [];
        foreach (var header in headers.Where(header => header.Is(Header.SetCookie)))
        {
            var cookie = Parse(header.Value);
            if (cookie is not null)
            {
                cookies.Add(cookie with { IsLatin1 = header.IsLatin1 });
            }
        }

        return cookies;
    }

    /// <summary>The value of each attribute that has this name, in any case. That of a flag is empty.</summary>
    public IEnumerable<string> ValuesOf(string attributeName) => Attributes
        .Where(attribute => attribute.Name.Equals(attributeName, StringComparison.OrdinalIgnoreCase))
        .Select(attribute => attribute.Value ?? "");

    /// <summary>When the cookie ends. Max-Age wins over Expires, and one that cannot be read is ignored.</summary>
    /// <returns>The latest possible time if it has neither.</returns>
    public DateTimeOffset ExpiryIfSetAt(DateTimeOffset now)
    {
        var maxAge = ValuesOf("Max-Age").LastOrDefault(IsWholeNumber);
        if (maxAge is not null)
        {
            return After(now, seconds: double.Parse(maxAge, CultureInfo.InvariantCulture));
        }

        var expires = ValuesOf("Expires").Select(CookieDate.Parse).LastOrDefault(date => date is not null);
        return expires ?? DateTimeOffset.MaxValue;
    }

    /// <summary>The value of a header that sets this cookie.</summary>
    public override string ToString() => string.Join("; ", Attributes.Prepend(new CookiePair(Name, Value)));

    private static bool IsWholeNumber(string text)
    {
        var digits = text.StartsWith('-') ? text[1..] : text;
        return digits != "" && digits.All(char.IsAsciiDigit);
    }

    private static DateTimeOffset After(DateTimeOffset now, double seconds)
    {
        if (seconds <= 0)
        {
            return DateTimeOffset.MinValue;
        }

        // No run lasts this long, and much more would not fit in a date.
        const double LongestLife = int.MaxValue;
        return now.AddSeconds(Math.Min(seconds, LongestLife));
    }
}
