using JsonLite.Bdd;
using JsonLite.Http.Projects;
using Microsoft.Extensions.DependencyInjection;
using Reqnroll;
using Reqnroll.BoDi;
using Reqnroll.Infrastructure;

namespace JsonLite.Tests.Steps;

/// <summary>Runs steps beside resolvers that behave as Reqnroll's Microsoft DI and Autofac plugins do.</summary>
public class ContainerPluginTests : StepTest
{
    public enum Plugin
    {
        /// <summary>Asks the team's container for a type that Reqnroll's own has not registered.</summary>
        Microsoft,

        /// <summary>Asks the team's container for every type, once a scenario runs.</summary>
        Autofac,
    }

    [Theory]
    [InlineData(Plugin.Microsoft)]
    [InlineData(Plugin.Autofac)]
    public async Task Our_steps_and_a_binding_that_takes_the_context_need_no_registration(Plugin plugin)
    {
        var services = new ServiceCollection().AddScoped<CountingSteps>().AddSingleton(new Shop("corner"));
        const string Scenario = """
            Scenario: Counts
              Then the response at "from" is "the hook"
              When the team counts
              And the team counts
              Then the response at "$" is {"shop": "corner", "count": 2, "n": 1}

            """;

        var runs = await RunWith(plugin, services, $"@hooked\nFeature: Orders\n{Scenario}{Scenario}");

        Assert.Equal([null, null], runs.Select(run => run.Error));
    }

    [Theory]
    [InlineData(Plugin.Microsoft)]
    [InlineData(Plugin.Autofac)]
    public async Task A_service_can_take_the_context_once_it_is_registered(Plugin plugin)
    {
        var services = new ServiceCollection().AddScoped<CountingSteps>().AddScoped<DelegatingSteps>()
            .AddSingleton(new Shop("corner"))
            .AddScoped(s => s.GetRequiredService<ScenarioContext>().ScenarioContainer.Resolve<ApiContext>());

        var runs = await RunWith(plugin, services, """
            @hooked
            Feature: Orders
            Scenario: Counts
              When the team counts
              And the team has another count
              Then the response at "count" is 2
            """);

        Assert.Null(Assert.Single(runs).Error);
    }

    [Fact]
    public async Task Another_missing_service_is_named_by_their_container()
    {
        var services = new ServiceCollection().AddScoped<CountingSteps>();

        var runs = await RunWith(Plugin.Microsoft, services, "Feature: Orders\nScenario: One\nWhen the team counts");

        Assert.Contains(nameof(Shop), runs[0].Error.Message);
    }

    private async Task<List<Run>> RunWith(Plugin plugin, IServiceCollection services, string feature)
    {
        var resolver = new TheirResolver(plugin, services);
        var run = await ReqnrollRun.StartAsync(global => global.RegisterInstanceAs<ITestObjectResolver>(resolver));
        return await run.RunFeatureAsync(feature, new Project(Folder.Path, Folder.PathOf("bin")));
    }

    private sealed class TheirResolver(Plugin plugin, IServiceCollection services) : ITestObjectResolver
    {
        public object ResolveBindingInstance(Type bindingType, IObjectContainer container)
        {
            var isInScenario = container.IsRegistered<ScenarioContext>();
            var staysWithReqnroll = plugin == Plugin.Microsoft && container.IsRegistered(bindingType);
            if (staysWithReqnroll || !isInScenario)
            {
                return container.Resolve(bindingType);
            }

            if (!container.IsRegistered<IServiceProvider>())
            {
                var provider = services.AddSingleton(container.Resolve<ScenarioContext>()).BuildServiceProvider();
                container.RegisterInstanceAs(provider.CreateScope().ServiceProvider);
            }

            return container.Resolve<IServiceProvider>().GetRequiredService(bindingType);
        }
    }
}

public sealed record Shop(string Name);

[Binding]
public class CountingSteps(ApiContext api, Shop shop)
{
    private int _count;

    [When("the team counts")]
    public void Count()
    {
        _count++;
        api.SetResponse($$"""{"shop": "{{shop.Name}}", "count": {{_count}}, "n": {{api.GetVariable("n")}}}""");
    }
}

[Binding]
public class DelegatingSteps(CountingSteps counting)
{
    [When("the team has another count")]
    public void Count() => counting.Count();
}
