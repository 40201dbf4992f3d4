namespace JsonLite.Http.Cookies;

/// <summary>A cookie in a jar, with where and until when it is sent. See sections 5.3 and 5.4 of RFC 6265.</summary>
internal sealed class StoredCookie
{
    private StoredCookie(SetCookie header, Uri setBy, DateTimeOffset now)
    {
        Written = header;
        SetBy = setBy;
        Domain = header.Domain ?? setBy.IdnHost;
        Path = header.Path ?? FolderOf(setBy);
        Expiry = header.ExpiryIfSetAt(now);
    }

    /// <summary>The header that set it.</summary>
    public SetCookie Written { get; }

    public Uri SetBy { get; }

    public string Name => Written.Name;

    public string Value => Written.Value;

    /// <summary>The cookie as a request carries it.</summary>
    public CookiePair Pair => new(Name, Value);

    public string Domain { get; }

    public string Path { get; }

    public DateTimeOffset Expiry { get; }

    /// <returns>Null if the host may not set a cookie for the domain that it names.</returns>
    public static StoredCookie? From(SetCookie header, Uri setBy, DateTimeOffset now)
    {
        var cookie = new StoredCookie(header, setBy, now);

        // We have no list of public suffixes, but a domain without a dot, such as "com", is surely one.
        var isPublicSuffix = !cookie.Domain.Contains('.', StringComparison.Ordinal) && cookie.Domain != setBy.IdnHost;
        if (isPublicSuffix || !cookie.CoversHostOf(setBy))
        {
            return null;
        }

        return cookie;
    }

    public StoredCookie Copy() => (StoredCookie)MemberwiseClone();

    public bool Replaces(StoredCookie other) => Name == other.Name && Domain == other.Domain && Path == other.Path;

    public bool WasSetByOriginOf(Uri url) => UrlOrigin.IsSame(SetBy, url);

    public bool IsFor(Uri url)
    {
        if (Written.IsSecure && !IsSecure(url))
        {
            return false;
        }

        return CoversHostOf(url) && CoversPathOf(url);
    }

    /// <summary>The path of a cookie that names none: that of the URL, up to its last slash.</summary>
    private static string FolderOf(Uri url)
    {
        var lastSlash = url.AbsolutePath.LastIndexOf('/');
        if (lastSlash <= 0)
        {
            return "/";
        }

        return url.AbsolutePath[..lastSlash];
    }

    // What goes to loopback never leaves the machine, so browsers count it as secure too.
    private static bool IsSecure(Uri url) =>
        url.Scheme == Uri.UriSchemeHttps
        || url.IsLoopback
        || url.IdnHost.EndsWith(".localhost", StringComparison.Ordinal);

    private bool CoversHostOf(Uri url)
    {
        if (url.IdnHost == Domain)
        {
            return true;
        }

        var coversSubdomains = Written.Domain is not null && url.HostNameType == UriHostNameType.Dns;
        return coversSubdomains && url.IdnHost.EndsWith($".{Domain}", StringComparison.Ordinal);
    }

    private bool CoversPathOf(Uri url)
    {
        var folder = Path.EndsWith('/') ? Path : $"{Path}/";
        return url.AbsolutePath == Path || url.AbsolutePath.StartsWith(folder, StringComparison.Ordinal);
    }
}
