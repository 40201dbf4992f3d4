using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Routing;

namespace JsonLite.Http.OpenApi;

/// <summary>Finds the operation that gave a response.</summary>
internal sealed class OperationFinder(ApiDescription description, ActualResponse response)
{
    /// <summary>The path that was asked for.</summary>
    public UrlPath Path { get; } = UrlPath.Of(response.Request.Url);

    /// <summary>
    /// After a redirect, the answer is that of the last request. If that one is not described, as for a download from
    /// another host, the answer is what the first operation gives.
    /// </summary>
    public Operation? Find()
    {
        var request = response.Request;
        var lastUrl = response.Exchange.RedirectedTo;
        if (lastUrl is not null && UrlOrigin.IsSame(lastUrl, request.Url))
        {
            var last = Find(response.Exchange.RedirectedAs ?? request.Method, UrlPath.Of(lastUrl));
            if (last is not null)
            {
                return last;
            }
        }

        return Find(request.Method, Path);
    }

    /// <summary>Whether any of the exemptions covers the response.</summary>
    public bool IsExempt(IReadOnlyList<Exemption> exemptions)
    {
        var relevant = exemptions.Where(one => one.Covers(response.Request.Method, response.Status)).ToList();
        if (relevant.Count == 0)
        {
            return false;
        }

        // This comes first, so that a path can be left out even if its part of the description is broken.
        var paths = PathsWithAndWithoutServers();
        if (relevant.Exists(exemption => paths.Exists(exemption.MatchesLiterally)))
        {
            return true;
        }

        var operation = Find();
        if (operation is null)
        {
            return relevant.Exists(exemption => paths.Exists(exemption.Matches));
        }

        return relevant.Exists(exemption => exemption.NamesOperation(operation.Path.Pattern, operation.Id));
    }

    /// <summary>The path that was asked for, and then what is left of it after each server's path.</summary>
    public List<UrlPath> PathsWithAndWithoutServers()
    {
        var shortened = description.Routes.Servers.Select(Path.After).Append(AfterBaseUrl(Path));
        return [Path, .. shortened.OfType<UrlPath>()];
    }

    private Operation? Find(string method, UrlPath path)
    {
        var operation = description.Routes.Find(method, path);
        if (operation is not null)
        {
            return operation;
        }

        var rest = AfterBaseUrl(path);
        if (rest is null)
        {
            return null;
        }

        return description.Routes.Find(method, rest);
    }

    private UrlPath? AfterBaseUrl(UrlPath path)
    {
        if (response.BaseUrl is null)
        {
            return null;
        }

        return path.After(response.BaseUrl.AbsolutePath);
    }
}
