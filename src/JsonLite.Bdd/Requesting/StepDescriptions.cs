using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http.Checks;
using JsonLite.Http.OpenApi;
using JsonLite.Http.Projects;

namespace JsonLite.Bdd.Requesting;

/// <summary>Checks a scenario's responses against the OpenAPI descriptions that steps and the settings name.</summary>
internal sealed class StepDescriptions(Scenario scenario, Requests requests, StepRunner runner)
{
    private DescriptionPlace? _setByStep;

    /// <summary>The description that every response must match, if there is one.</summary>
    public DescriptionPlace? ForEveryResponse => _setByStep ?? scenario.Settings.OpenApi.Description;

    /// <summary>Has each later response checked against this description, in place of any other.</summary>
    public void UseForEveryResponse(DescriptionPlace place)
    {
        // A fault in a file fails this step. A served description waits, as the scenario may not have signed in yet.
        if (!place.IsServed)
        {
            OfFile(place);
        }

        _setByStep = place;
    }

    /// <summary>Fails the running step unless the last response matches the description.</summary>
    public async Task RequireAsync(DescriptionPlace place)
    {
        scenario.Response.RequireHttp();
        runner.Require(await CheckOfAsync(place).ConfigureAwait(false));
    }

    /// <summary>Checks a response that has just come, if every response is to be checked.</summary>
    public async Task RequireOfEveryResponseAsync()
    {
        var place = ForEveryResponse;
        if (place is null || scenario.Response.Exchange?.Request is null)
        {
            return;
        }

        var check = await CheckOfAsync(place).ConfigureAwait(false);
        runner.Require(check with { Except = scenario.Settings.OpenApi.Except });
    }

    private async Task<OpenApiCheck> CheckOfAsync(DescriptionPlace place)
    {
        var check = place.IsServed ? await FetchAsync(place).ConfigureAwait(false) : OfFile(place);
        return check with { BaseUrl = FindBaseUrl() };
    }

    // A scenario that writes whole URLs, or sends with its own code, needs no base URL.
    private Uri? FindBaseUrl()
    {
        var baseUrl = requests.Urls.FindBaseUrl(requests.Sender.BaseUrl);
        var requested = scenario.Response.Exchange?.Request?.Url;
        if (baseUrl is null && requested is { IsAbsoluteUri: true })
        {
            return new Uri(requested, "/");
        }

        return baseUrl;
    }

    private OpenApiCheck OfFile(DescriptionPlace place) =>
        OpenApiCheck.OfFile(scenario.Variables.Fill(place.Name), scenario.Context);

    private async Task<OpenApiCheck> FetchAsync(DescriptionPlace place)
    {
        var url = requests.Urls.MakeAbsolute(place.Name, FindBaseUrl());
        var fetcher = new DescriptionFetcher(requests.FetchAsync, scenario.Secrets);
        var fetching = ServedDescriptions.GetAsync(url, fetcher, scenario.Context.SchemaOptions);
        return new OpenApiCheck(await fetching.ConfigureAwait(false));
    }
}
