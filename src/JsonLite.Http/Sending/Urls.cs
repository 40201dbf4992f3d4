using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Masking;

namespace JsonLite.Http.Sending;

/// <summary>Builds the URL of a request from the parts that the user gives.</summary>
internal static partial class Urls
{
    /// <summary>Whether the text starts with one of the two schemes that requests can be sent with.</summary>
    public static bool IsAbsolute(string text) =>
        text.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
        || text.StartsWith("https://", StringComparison.OrdinalIgnoreCase);

    /// <summary>Parses an absolute HTTP or HTTPS URL, or throws.</summary>
    /// <param name="text">The URL.</param>
    /// <param name="role">What a sentence calls it, such as "base URL".</param>
    public static Uri Parse(string text, string role)
    {
        if (IsAbsolute(text) && Uri.TryCreate(text, UriKind.Absolute, out var url))
        {
            return url;
        }

        var masked = PossibleCredentials().Replace(text, Masks.Stars);
        throw new JsonLiteException(
            $"The {role} {JsonText.Quote(masked)} is not a valid URL. "
            + "Write it like \"http://localhost:5080\", with http:// or https://.");
    }

    /// <summary>Appends a path to a base URL, whose own path and query are kept.</summary>
    public static Uri Join(Uri baseUrl, string path)
    {
        var joined = AppendPath(baseUrl.GetLeftPart(UriPartial.Path), path);
        var baseQuery = baseUrl.Query.TrimStart('?');
        return WithQuery(Parse(joined, "URL"), baseQuery);
    }

    /// <summary>Adds parameters, which are escaped already, after those that the URL has.</summary>
    public static Uri WithQuery(Uri url, string query)
    {
        if (query.Length == 0)
        {
            return url;
        }

        var separator = url.Query switch
        {
            "" => "?",
            "?" => "",
            _ => "&",
        };
        return new Uri(url.GetLeftPart(UriPartial.Query) + separator + query);
    }

    /// <summary>Gives a URL of the base URL's origin the user and the query that a joined path would have.</summary>
    public static Uri WithCredentialsOf(Uri baseUrl, Uri url)
    {
        if (!UrlOrigin.IsSame(baseUrl, url))
        {
            return url;
        }

        var withUser = new Uri(baseUrl.GetLeftPart(UriPartial.Authority) + url.PathAndQuery);
        var present = Field.ParseAll(url.Query.TrimStart('?')).Select(field => field.Name).ToHashSet();
        var missing = Field.ParseAll(baseUrl.Query.TrimStart('?')).Where(field => !present.Contains(field.Name));
        return WithQuery(withUser, string.Join('&', missing));
    }

    private static string AppendPath(string start, string path)
    {
        // Without a segment to add, the base must neither gain nor lose a slash at its end.
        if (path.Length == 0 || path.StartsWith('?'))
        {
            return start + path;
        }

        return $"{start.TrimEnd('/')}/{path.TrimStart('/')}";
    }

    // In text that does not parse, a credential could be anywhere before an @ or after a question mark.
    [GeneratedRegex(@"^.*@|(?<=\?).*")]
    private static partial Regex PossibleCredentials();
}
