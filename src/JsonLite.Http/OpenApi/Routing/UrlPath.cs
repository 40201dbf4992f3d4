namespace JsonLite.Http.OpenApi.Routing;

/// <summary>The path of a request, in segments. Each is decoded alone, so an encoded slash splits nothing.</summary>
internal sealed class UrlPath
{
    private UrlPath(string text, string query)
    {
        Text = text;
        Query = query;
        Segments = Array.ConvertAll(Split(text), Uri.UnescapeDataString);
    }

    /// <summary>The path as it was sent, from its first slash.</summary>
    public string Text { get; }

    /// <summary>The query that was sent with it. It may hold a secret, so no message shows it.</summary>
    public string Query { get; }

    public string[] Segments { get; }

    public bool HasTrailingSlash => EndsWithSlash(Text);

    public static UrlPath Of(Uri url)
    {
        if (url.IsAbsoluteUri)
        {
            return new UrlPath(url.AbsolutePath, url.Query);
        }

        var pathAndQuery = url.OriginalString.Split('#')[0].Split('?', 2);
        return new UrlPath(Rooted(pathAndQuery[0]), pathAndQuery.ElementAtOrDefault(1) ?? "");
    }

    /// <summary>Splits a path or a template. A slash at either end makes no segment.</summary>
    public static string[] Split(string path)
    {
        var inner = path.AsSpan();
        if (inner.StartsWith("/"))
        {
            inner = inner[1..];
        }

        if (inner.EndsWith("/"))
        {
            inner = inner[..^1];
        }

        if (inner.IsEmpty)
        {
            return [];
        }

        return inner.ToString().Split('/');
    }

    public static bool EndsWithSlash(string path) => path.Length > 1 && path.EndsWith('/');

    public static string Rooted(string path)
    {
        if (path.StartsWith('/'))
        {
            return path;
        }

        return "/" + path;
    }

    /// <summary>The rest of the path after so many segments.</summary>
    public UrlPath Skip(int count)
    {
        // The first piece is the empty one before the first slash.
        var rest = Text.Split('/').Skip(count + 1);
        return new UrlPath("/" + string.Join('/', rest), Query);
    }

    /// <summary>The rest of the path after a prefix, or null if it does not start with those segments.</summary>
    public UrlPath? After(string prefix)
    {
        var start = Array.ConvertAll(Split(prefix), Uri.UnescapeDataString);
        if (!Segments.Take(start.Length).SequenceEqual(start, StringComparer.OrdinalIgnoreCase))
        {
            return null;
        }

        return Skip(start.Length);
    }
}
