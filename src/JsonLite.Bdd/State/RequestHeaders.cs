using JsonLite.Http;

namespace JsonLite.Bdd.State;

/// <summary>The headers of a scenario's requests. One that a step sets lasts, and wins over the settings.</summary>
internal sealed class RequestHeaders(Scenario scenario)
{
    private readonly List<Header> _setBySteps = [];

    /// <summary>What a body will be sent as, if a header says so.</summary>
    public string? ContentType => All().ValueOf(Header.ContentType);

    public void Set(Header header)
    {
        scenario.Secrets.Collect([header]);
        _setBySteps.RemoveAll(earlier => earlier.Is(header.Name));
        _setBySteps.Add(header);
    }

    /// <summary>Gives the headers to send with one request.</summary>
    public List<Header> For(Uri url, RequestBody? body)
    {
        var headers = All();

        // A form or upload has a type of its own, and a request without a body has none.
        if (body is not RequestBody.Raw)
        {
            headers.RemoveAll(header => header.Is(Header.ContentType));
        }

        if (headers.ValueOf(Header.Authorization) is null)
        {
            AddCredentialsOf(url, headers);
        }

        return headers;
    }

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
        var fromSettings = scenario.Settings.Headers
            .Where(header => _setBySteps.ValueOf(header.Name) is null)
            .Select(header => Header.Checked(header.Name, scenario.Variables.Fill(header.Value)));
        return [.. fromSettings, .. _setBySteps];
    }
}
