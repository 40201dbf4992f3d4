using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Reqnroll;

namespace JsonLite.Benchmarks.Scenarios;

/// <summary>Answers every request with one order, and counts the connections that JsonLite's steps use.</summary>
[Binding]
public static class ShopServer
{
    private static readonly byte[] Answer = File.ReadAllBytes(Path.Combine("Baselines", "orders.json"));
    private static readonly ConcurrentDictionary<string, bool> Connections = new();

    private static WebApplication _server;

    public static string Url { get; private set; }

    [BeforeTestRun]
    public static async Task StartAsync()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        _server = builder.Build();
        _server.Run(AnswerAsync);
        await _server.StartAsync();

        Url = _server.Urls.Single();
        Environment.SetEnvironmentVariable("JSONLITE_BASE_URL", Url);
    }

    [AfterTestRun]
    public static async Task StopAsync()
    {
        await File.WriteAllTextAsync(Environment.GetEnvironmentVariable("CONNECTIONS_FILE"), $"{Connections.Count}");
        await _server.DisposeAsync();
    }

    private static Task AnswerAsync(HttpContext context)
    {
        // Only JsonLite's steps send the header from the settings.
        if (context.Request.Headers.ContainsKey("X-Tenant"))
        {
            Connections[context.Connection.Id] = true;
        }

        context.Response.ContentType = "application/json; charset=utf-8";
        context.Response.ContentLength = Answer.Length;
        return context.Response.Body.WriteAsync(Answer).AsTask();
    }
}
