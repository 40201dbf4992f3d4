namespace JsonLite.Http.OpenApi.Routing;

/// <summary>A path template, such as <c>/v1/orders/{id}</c>.</summary>
internal sealed class PathPattern(string text)
{
    public SegmentPattern[] Segments { get; } = [.. UrlPath.Split(text).Select(part => new SegmentPattern(part))];

    public bool EndsWithParameter => Segments.Length > 0 && Segments[^1].IsParameter;

    /// <summary>Whether the path fits in letter case and in its trailing slash too.</summary>
    public bool MatchesExactly(UrlPath path)
    {
        if (path.Segments.Length != Segments.Length || path.HasTrailingSlash != UrlPath.EndsWithSlash(text))
        {
            return false;
        }

        return StartsMatch(path, Segments.Length, StringComparison.Ordinal);
    }

    /// <summary>Whether the path would fit if the last parameter could hold slashes.</summary>
    public bool MatchesAsCatchAll(UrlPath path)
    {
        if (!EndsWithParameter || path.Segments.Length <= Segments.Length)
        {
            return false;
        }

        return StartsMatch(path, Segments.Length, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Whether the path would fit if the last parameter could be left out.</summary>
    public bool MatchesWithoutLastParameter(UrlPath path)
    {
        if (!EndsWithParameter || path.Segments.Length != Segments.Length - 1)
        {
            return false;
        }

        return StartsMatch(path, path.Segments.Length, StringComparison.OrdinalIgnoreCase);
    }

    private bool StartsMatch(UrlPath path, int count, StringComparison comparison)
    {
        for (var index = 0; index < count; index++)
        {
            if (!Segments[index].Matches(path.Segments[index], comparison))
            {
                return false;
            }
        }

        return true;
    }
}
