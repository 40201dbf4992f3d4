using JsonLite.Bdd.Requesting;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http;
using JsonLite.Http.Projects;
using RestSharp;

namespace JsonLite.Bdd.Scopes;

/// <summary>The part of a scenario's state that users' code can reach.</summary>
internal sealed class ScenarioApiState(
    Scenario scenario, Requests requests, StepDescriptions descriptions, StepRunner runner) : IApiState
{
    public Settings Settings => scenario.Settings;

    public Uri? BaseUrl
    {
        get => requests.Urls.BaseUrl;
        set => requests.Urls.BaseUrl = value;
    }

    public SchemaOptions SchemaOptions
    {
        get => scenario.Context.SchemaOptions;
        set => scenario.Context.SchemaOptions = value;
    }

    public void UseClient(HttpClient client) => requests.Sender.Use(client);

    public void UseClient(IRestClient client) => requests.Sender.Use(client);

    public void SetResponse(Exchange response)
    {
        scenario.Response.Set(response);
        if (descriptions.ForEveryResponse is not null)
        {
            // The description may have to be fetched, and waiting must not block a synchronisation context.
            Task.Run(() => runner.SendAsync(descriptions.RequireOfEveryResponseAsync)).GetAwaiter().GetResult();
        }
    }

    public Node ReadResponse()
    {
        Node json = default;
        runner.Inspect(() => json = scenario.Response.ReadJson());
        return json;
    }

    public void SetVariable(string name, Node value) => scenario.Memory.Remember(name, value);

    public Node GetVariable(string name) => scenario.Memory.Recall(name);

    public void Warn(IReadOnlyList<Warning> warnings) =>
        runner.Prepare(() => scenario.Context.Warnings.AddRange(warnings));
}
