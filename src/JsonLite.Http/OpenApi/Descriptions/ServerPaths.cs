using System.Text.RegularExpressions;
using JsonLite.Documents;

namespace JsonLite.Http.OpenApi.Descriptions;

/// <summary>
/// Finds the paths under which servers offer the API, such as <c>/v1</c>. Hosts do not count, since tests seldom run
/// against the ones that a description names.
/// </summary>
internal static partial class ServerPaths
{
    // Each variable multiplies the number of URLs.
    private const int MostUrlsOfAServer = 100;

    /// <summary>The paths that a description, path item or operation names. None is empty or ends in a slash.</summary>
    public static List<string> Of(Node owner)
    {
        var urls = DescriptionParts.Items(owner, "servers").SelectMany(UrlsOf).ToList();
        var basePath = owner.Find("basePath"u8);
        if (basePath?.Type == JsonTypes.String)
        {
            urls.Add(basePath.Value.Text);
        }

        return [.. urls.Select(PathOf).Where(path => path != "").Distinct()];
    }

    private static List<string> UrlsOf(Node server)
    {
        var url = server.Find("url"u8);
        if (url?.Type != JsonTypes.String)
        {
            return [];
        }

        List<string> urls = [url.Value.Text];
        var variables = server.Find("variables"u8);
        if (variables?.Type == JsonTypes.Object)
        {
            foreach (var variable in variables.Value.Children)
            {
                urls = [.. urls.SelectMany(partial => Fill(partial, variable)).Distinct().Take(MostUrlsOfAServer)];
            }
        }

        return urls;
    }

    private static IEnumerable<string> Fill(string url, Node variable)
    {
        List<Node> values = [.. DescriptionParts.Items(variable, "enum")];
        var usual = variable.Find("default"u8);
        if (usual is not null)
        {
            values.Insert(0, usual.Value);
        }

        if (values.Count == 0)
        {
            return [url];
        }

        return values.Select(value => url.Replace($"{{{variable.Name}}}", value.Text, StringComparison.Ordinal));
    }

    private static string PathOf(string url)
    {
        var path = SchemeAndHost().Replace(url, "").Split('?', '#')[0];
        var segments = path.Split('/').Where(segment => segment is not ("" or "." or ".."));
        return string.Concat(segments.Select(segment => "/" + segment));
    }

    // People also leave out the scheme, as in "localhost:8080/api" and "api.example.com/v1".
    [GeneratedRegex(@"^([^/]*//[^/]*|[^/]*(:[0-9]+|\.[A-Za-z]+)(?=/|\z))")]
    private static partial Regex SchemeAndHost();
}
