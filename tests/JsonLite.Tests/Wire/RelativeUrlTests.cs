using System.Text.Json;
using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Wire;

public class RelativeUrlTests : StepTest
{
    [Theory]
    [InlineData("/api?page=2", "/api?page=2")]
    [InlineData("/api", "/api")]
    [InlineData("/api/", "/api/")]
    [InlineData("/api/orders?page=2", "/api/orders?page=2")]
    [InlineData("/apiary", "/api/apiary")]
    public async Task A_link_has_the_path_of_the_base_URL_once(string link, string target)
    {
        var server = Keep(new Server(JsonSerializer.Serialize(new { next = link })));

        await Passes($$"""
            Given the base URL is "{{server.Url}}/api"
            When I send a GET request to "/orders"
            And I remember "next" as "next"
            And I send a GET request to "${next}"
            """);

        Assert.Equal(target, server.Requests[1].Target);
    }

    [Fact]
    public async Task A_path_may_hold_another_URL()
    {
        var server = Use(new Server());

        await Passes("When I send a GET request to \"/archive/https://example.com/a\"");

        Assert.Equal("/archive/https://example.com/a", server.Requests[0].Target);
    }
}
