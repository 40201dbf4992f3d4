using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Masking;

namespace JsonLite.Http.Sending;

internal static class Urls
{
    public static bool IsAbsolute(string text) =>
        text.StartsWith("http://", StringComparison.OrdinalIgnoreCase) || text.StartsWith("https://", StringComparison.OrdinalIgnoreCase);

    /// <param name="text">The URL.</param>
    /// <param name="role">What a sentence calls it.</param>
    public static Uri Parse(string text, string role) => IsAbsolute(text) && Uri.TryCreate(text, UriKind.Absolute, out var url)
        ? url
        : throw new JsonLiteException($"The {role} {JsonText.Quote(WithoutSecrets(text))} is not a valid URL. Write it like \"http://localhost:5080\", with http:// or https://.");

    /// <summary>Appends a path to a base URL, whose own path and query are kept.</summary>
    public static Uri Join(Uri baseUrl, string path)
    {
        var (start, query) = (baseUrl.GetLeftPart(UriPartial.Path), baseUrl.Query.TrimStart('?'));
        return WithQuery(Parse(path is "" or ['?', ..] ? start + path : $"{start.TrimEnd('/')}/{path.TrimStart('/')}", "URL"), query);
    }

    public static Uri WithQuery(Uri url, string query) =>
        query is "" ? url : new Uri($"{url.GetLeftPart(UriPartial.Query)}{(url.Query is "" ? "?" : url.Query is "?" ? "" : "&")}{query}");

    public static string OriginOf(Uri url) => url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);

    // In text that does not parse, a credential could be anywhere before an @ or after a ?.
    private static string WithoutSecrets(string text) => Regex.Replace(text, @"^.*@|(?<=\?).*", Masks.Stars);
}
