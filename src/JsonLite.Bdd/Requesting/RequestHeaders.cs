using JsonLite.Bdd.State;
using JsonLite.Http;

namespace JsonLite.Bdd.Requesting;

/// <summary>The headers of a scenario's requests. One that a step sets lasts, and wins over the settings.</summary>
internal sealed class RequestHeaders(Scenario scenario)
{
    private readonly List<Header> _setBySteps = [];

    /// <summary>The names that steps have removed, and have not set since.</summary>
    private readonly HashSet<string> _removed = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>What a body will be sent as, if a header says so.</summary>
    public string? ContentType => All().ValueOf(Header.ContentType);

    /// <summary>The names of the headers that the steps and the settings have set.</summary>
    public IEnumerable<string> Names => FromSettings().Concat(_setBySteps).Select(header => header.Name);

    public IReadOnlyList<Header> SetBySteps => _setBySteps;

    public IReadOnlyCollection<string> Removed => _removed;

    public void Set(Header header)
    {
        scenario.Secrets.Collect([header]);
        _removed.Remove(header.Name);
        _setBySteps.RemoveAll(earlier => earlier.Is(header.Name));
        _setBySteps.Add(header);
    }

    /// <summary>Sends no header of this name any more, whether a step, the settings or a default gave it.</summary>
    public void Remove(string name)
    {
        _setBySteps.RemoveAll(header => header.Is(name));
        _removed.Add(name);
    }

    /// <summary>Gives the headers to send with one request.</summary>
    public List<Header> For(Uri url, RequestBody? body)
    {
        var headers = All();
        headers.RemoveAll(header => header.Is(Header.ContentType) && !Suits(header.Value, body));

        // Headers last for the scenario, so a length that was set for one body also meets the requests that have none.
        if (body is null)
        {
            headers.RemoveAll(header => header.Is(Header.ContentLength) && header.Value.Trim() != "0");
        }

        if (!headers.Has(Header.Authorization) && !_removed.Contains(Header.Authorization))
        {
            AddCredentialsOf(url, headers);
        }

        return headers;
    }

    // A type that was set for all of a scenario's JSON must not make its form unreadable.
    private static bool Suits(string contentType, RequestBody? body) => body switch
    {
        RequestBody.Form => MediaTypes.Is(contentType, MediaTypes.Form),
        RequestBody.Multipart => MediaTypes.IsMultipart(contentType),
        _ => true,
    };

    // A URL may start with "user:password@", which stands for basic authentication.
    private static void AddCredentialsOf(Uri url, List<Header> headers)
    {
        var userAndPassword = url.UserInfo.Split(':', count: 2);
        var user = Uri.UnescapeDataString(userAndPassword[0]);
        if (user == "")
        {
            return;
        }

        var password = Uri.UnescapeDataString(userAndPassword.ElementAtOrDefault(1) ?? "");
        headers.Add(Header.Basic(user, password));
    }

    private List<Header> All()
    {
        var fromSettings = FromSettings().Select(Fill).Joined();
        return [.. fromSettings, .. _setBySteps];
    }

    private Header Fill(Header header) => Header.Checked(header.Name, scenario.Variables.Fill(header.Value));

    private IEnumerable<Header> FromSettings() =>
        scenario.Settings.Headers.Where(header => !_setBySteps.Has(header.Name) && !_removed.Contains(header.Name));
}
