using JsonLite.Bdd;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Reqnroll;

namespace ApiSpecs.Support;

/// <summary>
/// A tiny API for the example to test. To test your own, delete this file and set "baseUrl" in jsonlite.json.
/// </summary>
[Binding]
public sealed class SampleApi(ApiContext api)
{
    private static readonly WebApplication App = Create();

    [BeforeTestRun]
    public static Task StartAsync() => App.StartAsync();

    [BeforeScenario]
    public void SendRequestsHere() => api.BaseUrl = new Uri(App.Urls.First());

    [AfterTestRun]
    public static Task StopAsync() => App.StopAsync();

    private static WebApplication Create()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();

        // Port 0 stands for any port that is free.
        builder.WebHost.UseUrls("http://127.0.0.1:0");

        var app = builder.Build();
        app.MapGet("/orders/{id:int}", (int id) => new
        {
            id,
            status = "paid",
            items = new[] { new { sku = "LAMP-1", quantity = 2 } },
            checkedAt = DateTime.UtcNow,
        });
        return app;
    }
}
