using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Wire;

public class LocationTests : StepTest
{
    private const string Remember = "And I remember the response header \"location\" as \"link\"\n";

    [Theory]
    [InlineData("/orders/7", "", "/orders/7")]
    [InlineData("7", "", "/api/shop/7")]
    [InlineData("orders/7?a=b%20c", "&d=1", "/api/shop/orders/7?a=b%20c&d=1")]
    [InlineData("../7#top", "/items", "/api/7/items")]
    [InlineData("../../../../7", "", "/7")]
    [InlineData("?page=2", "", "/api/shop/orders?page=2")]
    [InlineData(".", "", "/api/shop/")]
    [InlineData("//HOST/a%2Fb", "", "/a%2Fb")]
    [InlineData("http://HOST/7", "", "/7")]
    public async Task At_the_start_of_a_URL_it_is_relative_to_its_request(string location, string rest, string target)
    {
        var server = Keep(new Server(context =>
            Server.Answer(context, "{}", 201, $"Location: {location.Replace("HOST", context.Request.Host.Value)}")));

        await Passes($$"""
            Given the base URL is "{{server.Url}}/api"
            When I send a POST request to "/shop/orders?x=1"
            {{Remember}}And I send a GET request to "/elsewhere/in/between"
            And I send a GET request to "${link}{{rest}}"
            """);

        Assert.Equal(target, server.Requests[^1].Target);
    }

    [Fact]
    public async Task Anywhere_else_it_keeps_its_text()
    {
        var server = Use(new Server("""{"self": "../a%41"}""", 201, headers: "Location: ../a%41"));
        await Passes($$"""
            When I send a POST request to "/orders"
            {{Remember}}Then the response at "self" is "${link}"
            When I send a GET request to "/find?link=${link}"
            """);
        Assert.Equal("/find?link=..%2Fa%2541", server.Requests[^1].Target);
    }

    [Fact]
    public async Task After_a_redirect_it_is_relative_to_the_last_URL()
    {
        var other = Keep(new Server("{}", 201, headers: "Location: 7"));
        Use(new Server("", 307, headers: $"Location: {other.Url}/v2/orders/"));
        await Passes($"When I send a POST request to \"/orders\"\n{Remember}And I send a GET request to \"${{link}}\"");
        Assert.Equal("/v2/orders/7", other.Requests[^1].Target);
    }

    [Fact]
    public async Task It_takes_along_the_user_and_the_query_of_the_base_URL()
    {
        var server = Keep(new Server("{}", 201, headers: "Location: /orders/7"));
        await Passes($$"""
            Given the base URL is "{{server.Url.Replace("//", "//ada:made-up@")}}/api?code=1"
            When I send a POST request to "/orders"
            {{Remember}}And I send a GET request to "${link}/items"
            """);
        Assert.Equal("/orders/7/items?code=1", server.Requests[1].Target);
        Assert.Equal(server.Requests[0].Headers["Authorization"], server.Requests[1].Headers["Authorization"]);
    }

    [Fact]
    public async Task One_of_another_scheme_is_refused()
    {
        Use(new Server("{}", 201, headers: "Location: urn:order:7"));
        var message = await Refuses(
            $"When I send a POST request to \"/\"\n{Remember}And I send a GET request to \"${{link}}\"");
        Assert.Contains("does not lead to an HTTP or HTTPS URL", message);
    }
}
