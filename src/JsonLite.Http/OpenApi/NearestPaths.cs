using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Routing;
using JsonLite.Text;

namespace JsonLite.Http.OpenApi;

/// <summary>Ranks the described paths by how much of a request's path they have.</summary>
internal static class NearestPaths
{
    private const int SameWord = 4;
    private const int MisspeltWord = 3;
    private const int FilledParameter = 1;
    private const int SegmentLeftOver = -1;

    /// <summary>The paths that share a word with the request's, or nearly so, with the nearest first.</summary>
    /// <param name="spellings">The request's path, with and without its server's path.</param>
    /// <param name="routes">What is described.</param>
    public static List<PathItem> To(List<UrlPath> spellings, IEnumerable<Route> routes)
    {
        var related = routes.Select(route => route.Item).Distinct().Where(item => SharesWord(item, spellings[0]));
        return [.. related.OrderByDescending(item => spellings.Max(path => Likeness(item.Pattern, path)))];
    }

    private static bool SharesWord(PathItem item, UrlPath path)
    {
        var words = item.Pattern.Segments.Where(segment => !segment.IsParameter);
        return words.Any(word => path.Segments.Any(segment => Likeness(word, segment) > 0));
    }

    // The two are lined up at their starts and at their ends, since either can have segments that the other lacks.
    private static int Likeness(PathPattern pattern, UrlPath path)
    {
        var fromStart = pattern.Segments.Zip(path.Segments, Likeness).Sum();
        var fromEnd = Enumerable.Reverse(pattern.Segments).Zip(Enumerable.Reverse(path.Segments), Likeness).Sum();
        var leftOver = Math.Abs(pattern.Segments.Length - path.Segments.Length);
        return Math.Max(fromStart, fromEnd) + (leftOver * SegmentLeftOver);
    }

    private static int Likeness(SegmentPattern pattern, string segment)
    {
        if (pattern.IsParameter)
        {
            return FilledParameter;
        }

        if (pattern.Matches(segment, StringComparison.OrdinalIgnoreCase))
        {
            return SameWord;
        }

        if (Spelling.Nearest(segment, [pattern.Shape]) is not null)
        {
            return MisspeltWord;
        }

        return 0;
    }
}
