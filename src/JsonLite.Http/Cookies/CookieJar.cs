namespace JsonLite.Http.Cookies;

/// <summary>
/// The cookies of one scenario, kept as RFC 6265 says. .NET's CookieContainer does not: it splits a value at a comma,
/// lets Expires win over Max-Age, and withholds a secure cookie from loopback.
/// </summary>
internal sealed class CookieJar(TimeProvider clock)
{
    /// <summary>The oldest comes first. One that has ended stays, so that a merge passes on that it ended.</summary>
    private readonly List<StoredCookie> _cookies = [];

    public CookieJar()
        : this(TimeProvider.System)
    {
    }

    /// <summary>The cookies, with those that have been deleted or have run out.</summary>
    public IReadOnlyList<StoredCookie> All => _cookies;

    /// <summary>The cookies that have not ended, for any URL.</summary>
    public IEnumerable<StoredCookie> Live => _cookies.Where(cookie => cookie.Expiry > clock.GetUtcNow());

    /// <summary>The cookies that belong to a URL, in the order in which they are sent.</summary>
    public IEnumerable<StoredCookie> For(Uri url) =>
        Live.Where(cookie => cookie.IsFor(url)).OrderByDescending(cookie => cookie.Path.Length);

    /// <summary>Stores the cookies that the headers of a response from this URL set.</summary>
    public void Keep(Uri url, IEnumerable<Header> headers)
    {
        foreach (var header in SetCookie.In(headers))
        {
            var cookie = StoredCookie.From(header, url, clock.GetUtcNow());
            if (cookie is not null)
            {
                Store(cookie);
            }
        }
    }

    public void Clear() => _cookies.Clear();

    /// <summary>A jar that starts with the same cookies, and then goes its own way.</summary>
    public CookieJar Copy()
    {
        var copy = new CookieJar(clock);
        copy._cookies.AddRange(_cookies);
        return copy;
    }

    /// <summary>A jar of what has been set or deleted in this one since that copy of it was made.</summary>
    public CookieJar ChangesSince(CookieJar copy)
    {
        var changes = new CookieJar(clock);
        changes._cookies.AddRange(_cookies.Except(copy._cookies));
        return changes;
    }

    /// <summary>
    /// Takes over what was set or deleted in another jar, which is only read. Each cookie counts as a change, even if
    /// this jar had it already.
    /// </summary>
    public void Merge(CookieJar other) => other._cookies.ForEach(cookie => Store(cookie.Copy()));

    private void Store(StoredCookie cookie)
    {
        var place = _cookies.FindIndex(cookie.Replaces);
        if (place < 0)
        {
            _cookies.Add(cookie);
            return;
        }

        // A new value keeps the age of the cookie that it replaces, unless that had ended.
        if (_cookies[place].Expiry > clock.GetUtcNow())
        {
            _cookies[place] = cookie;
            return;
        }

        _cookies.RemoveAt(place);
        _cookies.Add(cookie);
    }
}
