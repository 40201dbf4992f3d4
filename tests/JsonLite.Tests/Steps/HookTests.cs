using JsonLite.Bdd;
using JsonLite.Http.Projects;
using Reqnroll;
using Reqnroll.Infrastructure;

namespace JsonLite.Tests.Steps;

public class HookTests : StepTest
{
    private Project Project => new(Folder.Path, Folder.PathOf("bin"));

    [Fact]
    public async Task Each_scenario_starts_from_what_the_features_hook_set_and_no_more()
    {
        var server = Use(new Server("""{"id": 7}""", headers: "Set-Cookie: visit=1"));
        const string Scenario = """
            Scenario: Changes all that it can
              Then the response at "from" is "the hook"
              When I send a GET request to "/${n}"
              And I remember "id" as "n"
              And I use the bearer token "made-up"
              And I send a GET request to "/${n}"

            """;

        const string Feature = $"@hooked\nFeature: Orders\n{Scenario}{Scenario}";
        var runs = await ReqnrollHost.RunFeatureAsync(Feature, Project, Before);

        Assert.All(runs, run => Assert.Null(run.Error));
        Assert.Equal(["/1", "/7", "/1", "/7"], server.Requests.Select(request => request.Target));
        Assert.DoesNotContain("Authorization", server.Requests[2].Headers.Keys);
        Assert.DoesNotContain("Cookie", server.Requests[2].Headers.Keys);
    }

    [Fact]
    public Task A_context_that_the_features_hook_kept_stands_for_the_running_scenario() => Passes("""
        @hooked
        Feature: Orders
        Scenario: One
          Given the response is:
            ```
            {"id": 7}
            ```
          And I remember "id" as "n"
          Then the response at "id" matches "remembered"
        """);

    [Fact]
    public async Task A_scenarios_context_can_be_read_after_it_has_ended()
    {
        ApiContext kept = null;
        Before = api => kept = api;

        await Passes("Given the variable \"name\" is \"Ada\"");

        Assert.Equal("Ada", kept.GetVariable("name").GetString());
    }

    [Fact]
    public async Task The_runs_hook_comes_before_the_features_and_cannot_change_later()
    {
        var server = Keep(new Server());
        ApiContext kept = null;
        var hook = new RunHook(api =>
        {
            kept = api;
            api.UseClient(Keep(new HttpClient { BaseAddress = new Uri(server.Url) }));
            api.SetVariable("n", 0);
            api.SetVariable("run", "r");
        });
        var run = await ReqnrollRun.StartAsync(container => container.RegisterInstanceAs(hook));
        const string Feature = "Feature: Orders\nScenario: One\nWhen I send a GET request to \"/${run}/${n}\"";

        await run.RunFeatureAsync($"@hooked\n{Feature}", Project);
        await run.RunFeatureAsync(Feature, Project);

        Assert.Equal(["/r/1", "/r/0"], server.Requests.Select(request => request.Target));
        var refusal = Assert.Throws<JsonLiteException>(() => kept.SetResponse("1"));
        Assert.Contains("belongs to the whole run", refusal.Message);
    }
}

/// <summary>What the hook of a run does, if the run's container has this.</summary>
public sealed record RunHook(Action<ApiContext> Start);

/// <summary>What the hook after each scenario does, if the run's container has this.</summary>
public sealed record EndHook(Action End);

[Binding]
public static class UsersHooks
{
    [AfterScenario(Order = int.MinValue)]
    public static void AfterScenario(ScenarioContext scenario)
    {
        if (scenario.ScenarioContainer.IsRegistered<EndHook>())
        {
            scenario.ScenarioContainer.Resolve<EndHook>().End();
        }
    }

    [BeforeTestRun]
    public static void BeforeRun(ApiContext api, ITestRunContext run)
    {
        if (run.TestRunContainer.IsRegistered<RunHook>())
        {
            run.TestRunContainer.Resolve<RunHook>().Start(api);
        }
    }

    [BeforeFeature("hooked")]
    public static void BeforeFeature(ApiContext api)
    {
        string IsRemembered(RuleContext rule) =>
            rule.Value.GetInt32() == api.GetVariable("n").GetInt32() ? null : "another value";

        api.SetVariable("n", 1);
        api.SetResponse("""{"from": "the hook"}""");
        api.SchemaOptions = api.SchemaOptions.WithRule("remembered", IsRemembered);
    }
}
