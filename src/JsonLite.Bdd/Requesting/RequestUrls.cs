using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Http.Projects;
using JsonLite.Http.Sending;

namespace JsonLite.Bdd.Requesting;

/// <summary>Makes the URLs of a scenario's requests. The base URL lasts, and a query is for one request.</summary>
internal sealed class RequestUrls(Scenario scenario)
{
    private const string BaseUrlVariable = "JSONLITE_BASE_URL";

    private readonly List<Field> _query = [];

    /// <summary>The base URL that a step or a hook has set.</summary>
    public Uri? BaseUrl { get; set; }

    public void AddQuery(IEnumerable<Field> fields) => _query.AddRange(fields);

    public void ClearQuery() => _query.Clear();

    public Uri ParseBaseUrl(string template)
    {
        var text = UrlTemplate.FillBase(template.Trim(), scenario.Memory.Unmasked);
        return Urls.Parse(text, "base URL");
    }

    /// <summary>Gives the whole URL of the next request, with its query parameters.</summary>
    /// <param name="template">The URL as the step has it.</param>
    /// <param name="clientBaseUrl">The address of the user's own client, if there is one.</param>
    public Uri Resolve(string template, Uri? clientBaseUrl)
    {
        var url = MakeAbsolute(template, clientBaseUrl);
        return Urls.WithQuery(url, string.Join('&', _query));
    }

    /// <summary>Gives a whole URL, without the query parameters that are set for the next request.</summary>
    public Uri MakeAbsolute(string template, Uri? clientBaseUrl)
    {
        template = template.Trim();
        var url = UrlTemplate.Fill(template, scenario.Variables);
        if (UrlTemplate.StartsWithRelativeLocation(template, scenario.Variables))
        {
            return WithCredentialsOfBase(Urls.Parse(url, "URL"), clientBaseUrl);
        }

        if (HasScheme(url))
        {
            return Urls.Parse(url, "URL");
        }

        var baseUrl = FindBaseUrl(clientBaseUrl) ?? throw NoBaseUrl(url);

        // A link in a body that the server gave already has the base URL's path.
        var startsWithVariable = template.StartsWith("${", StringComparison.Ordinal);
        if (startsWithVariable)
        {
            url = WithoutPathOf(baseUrl, url);
        }

        return Urls.Join(baseUrl, url);
    }

    /// <summary>The base URL that is in force, wherever it was set, or null if there is none.</summary>
    public Uri? FindBaseUrl(Uri? clientBaseUrl)
    {
        var setByScenario = BaseUrl ?? clientBaseUrl;
        if (setByScenario is not null)
        {
            return setByScenario;
        }

        var fromEnvironment = Environment.GetEnvironmentVariable(BaseUrlVariable);
        if (!string.IsNullOrEmpty(fromEnvironment))
        {
            return ParseBaseUrl(fromEnvironment);
        }

        if (scenario.Settings.BaseUrl is not null)
        {
            return ParseBaseUrl(scenario.Settings.BaseUrl);
        }

        return null;
    }

    // Any scheme counts, so that a misspelt one is refused and not taken for a path. A path may hold another URL.
    private static bool HasScheme(string url)
    {
        var beforeQuery = url.Split('?')[0];
        return !url.StartsWith('/') && beforeQuery.Contains("://", StringComparison.Ordinal);
    }

    private static string WithoutPathOf(Uri baseUrl, string link)
    {
        var basePath = baseUrl.AbsolutePath.TrimEnd('/');
        if (!link.StartsWith(basePath, StringComparison.Ordinal))
        {
            return link;
        }

        // The link to a next page can be the base URL's own path with a query.
        var rest = link[basePath.Length..];
        var endsAtSegment = rest == "" || rest[0] is '/' or '?';
        return endsAtSegment ? rest : link;
    }

    private static JsonLiteException NoBaseUrl(string url) =>
        new($"The URL {JsonText.Quote(url)} is relative, and there is no base URL.")
        {
            Details =
            [
                "Write: Given the base URL is \"http://localhost:5080\"",
                $"Or set \"baseUrl\" in {Settings.FileName}, or the environment variable {BaseUrlVariable}.",
            ],
        };

    private Uri WithCredentialsOfBase(Uri url, Uri? clientBaseUrl)
    {
        var baseUrl = FindBaseUrl(clientBaseUrl);
        if (baseUrl is null)
        {
            return url;
        }

        return Urls.WithCredentialsOf(baseUrl, url);
    }
}
