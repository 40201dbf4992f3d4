using JsonLite.Bdd.Requesting;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http.Projects;
using Reqnroll;
using Reqnroll.Bindings;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check responses against an OpenAPI description.</summary>
[Binding]
internal sealed class OpenApiSteps(
    Scenario scenario,
    StepDescriptions descriptions,
    RunningStep step,
    StepWarnings warnings,
    StepRunner runner)
{
    private const string TheDescription = "the OpenAPI description";

    [StepDefinition($"^the response matches {TheDescription} {Name}$")]
    public Task MatchesFile(string file) => CheckAsync(new DescriptionPlace(file, IsServed: false));

    [StepDefinition($"^the response matches {TheDescription} served at {Quoted}$")]
    public Task MatchesServed(string url) => CheckAsync(new DescriptionPlace(url, IsServed: true));

    [StepDefinition($"^every response matches {TheDescription} {Name}$")]
    public Task EveryMatchesFile(string file) => CheckEveryAsync(new DescriptionPlace(file, IsServed: false));

    [StepDefinition($"^every response matches {TheDescription} served at {Quoted}$")]
    public Task EveryMatchesServed(string url) => CheckEveryAsync(new DescriptionPlace(url, IsServed: true));

    private Task CheckAsync(DescriptionPlace place) => runner.SendAsync(() => descriptions.RequireAsync(place));

    private async Task CheckEveryAsync(DescriptionPlace place)
    {
        runner.Prepare(() => descriptions.UseForEveryResponse(place));

        // As a "Then" after a request, the step reads as if it checked the responses so far.
        if (step.Type == StepDefinitionType.Then && scenario.Response.Exchange is not null)
        {
            await runner.SendAsync(CheckLastAndWarnAsync).ConfigureAwait(false);
        }
    }

    private Task CheckLastAndWarnAsync()
    {
        warnings.Add(
            "Of the responses so far, this step checks only the last.",
            "Write it as a Given, before the requests.");
        return descriptions.RequireOfEveryResponseAsync();
    }
}
