using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Reqnroll;

namespace JsonLite.Benchmarks.Scenarios;

/// <summary>The two sides of what a scenario costs: our steps and bare ones, in one run of Reqnroll, against one server.</summary>
public sealed class ScenarioCost : IDisposable
{
    private static readonly string ProjectFolder = Path.Combine(AppContext.BaseDirectory, "Scenarios", "Shop");

    private readonly byte[] _answer = File.ReadAllBytes(Path.Combine(ProjectFolder, "Baselines", "orders.json"));
    private readonly ConcurrentDictionary<string, bool> _connections = new();
    private readonly WebApplication _server;
    private readonly ITestRunner _runner;
    private readonly Outline _ours;
    private readonly Outline _bare;

    public ScenarioCost()
    {
        Environment.SetEnvironmentVariable("REQNROLL_TELEMETRY_ENABLED", "0");

        // The package's build targets record the project's folder in the same way.
        AppContext.SetData("JsonLite.ProjectDirectory", ProjectFolder);

        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _server = builder.Build();
        _server.Run(AnswerAsync);
        _server.StartAsync().Wait();

        var url = _server.Urls.Single();
        Environment.SetEnvironmentVariable("JSONLITE_BASE_URL", url);
        _ours = new Outline("""
            When I send a GET request to "/orders?page=<row>"
            Then the response status is 200
            And the response matches schema "orders.jsd"
            And the response differs from "orders.json" only in "$.orders[*].traceId" and "$.orders[*].updatedAt"
            """);
        _bare = new Outline($"""
            When I fetch "{url}/orders?page=<row>"
            Then the answer's status is 200
            And the answer parses
            And the answer is not empty
            """);

        _runner = StartReqnroll();
    }

    public void RunOurs() => _ours.RunAsync(_runner).GetAwaiter().GetResult();

    public void RunBare() => _bare.RunAsync(_runner).GetAwaiter().GetResult();

    /// <summary>Runs our side once, and counts the connections that its requests came over.</summary>
    public int CountConnections()
    {
        _connections.Clear();
        RunOurs();
        return _connections.Count;
    }

    public void Dispose()
    {
        TestRunnerManager.ReleaseTestRunner(_runner);
        ((IDisposable)_server).Dispose();
    }

    private static ITestRunner StartReqnroll()
    {
        // Reqnroll would list its plugins in the middle of the table.
        var console = Console.Out;
        Console.SetOut(TextWriter.Null);
        var assembly = typeof(ScenarioCost).Assembly;
        TestRunnerManager.OnTestRunStartAsync(assembly).Wait();
        var runner = TestRunnerManager.GetTestRunnerForAssembly(assembly);
        Console.SetOut(console);
        return runner;
    }

    private Task AnswerAsync(HttpContext context)
    {
        _connections[context.Connection.Id] = true;
        context.Response.ContentType = "application/json; charset=utf-8";
        context.Response.ContentLength = _answer.Length;
        return context.Response.Body.WriteAsync(_answer).AsTask();
    }
}
