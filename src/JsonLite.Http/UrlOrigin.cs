namespace JsonLite.Http;

/// <summary>The scheme, host and port of a URL. Credentials that are meant for one origin go to no other.</summary>
internal static class UrlOrigin
{
    /// <summary>The origin as text, such as <c>http://localhost:5080</c>.</summary>
    public static string Of(Uri url) => url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    public static bool IsSame(Uri first, Uri second) => Of(first) == Of(second);
}
