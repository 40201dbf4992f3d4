using System.Net;
using FluentAssertions;
using RestSharp;
using Xunit.Sdk;

namespace JsonLite.Tests.Assertions;

public sealed class OpenApiAssertionTests : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly Server _server = new("""{"id": 7}""");
    private readonly string _description;

    public OpenApiAssertionTests() => _description = _folder.Write("api.yaml", """
        openapi: 3.1.0
        paths:
          /orders/{id}:
            get: {responses: {200: {content: {application/json: {schema: {required: [id]}}}}}}
          /customers/{id}:
            get: {responses: {200: {content: {application/json: {schema: {required: [name]}}}}}}
          /old/{id}:
            get: {responses: {302: {}}}
        """);

    public void Dispose()
    {
        _server.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public async Task A_response_of_either_client_matches()
    {
        using var http = new HttpClient();
        using var rest = new RestClient(_server.Url);

        (await http.GetAsync($"{_server.Url}/orders/7")).Should().MatchOpenApi(_description).And.MatchLiteSchema(new { id = 7 });
        JsonAssert.That(await rest.ExecuteAsync(new RestRequest("/orders/{id}").AddUrlSegment("id", 7))).MatchesOpenApi(_description);
    }

    [Fact]
    public async Task A_redirect_that_was_not_followed_belongs_to_its_own_request()
    {
        using var server = new Server("", 302, "text/plain", "Location: /orders/7");
        using var rest = new RestClient(new RestClientOptions(server.Url) { FollowRedirects = false });

        (await rest.ExecuteAsync(new RestRequest("/old/7"))).Should().MatchOpenApi(_description);
    }

    [Fact]
    public async Task A_failure_names_the_variable_the_operation_and_the_reason()
    {
        using var http = new HttpClient();
        var customer = await http.GetAsync($"{_server.Url}/customers/7");

        var error = Assert.Throws<XunitException>(() => customer.Should().MatchOpenApi(_description, "it is {0}", "published"));

        Assert.StartsWith("Expected customer to match GET /customers/{id} in OpenAPI description", error.Message);
        Assert.Contains("because it is published, but found 1 mismatch", error.Message);
        Assert.Contains("api.yaml:6", error.Message);
        Assert.Throws<MismatchException>(() => JsonAssert.That(customer).MatchesOpenApi(_description));
    }

    [Fact]
    public void A_subject_without_a_request_fails()
    {
        using var handMade = new HttpResponseMessage(HttpStatusCode.OK);

        Assert.Contains("needs a whole HTTP response", Assert.Throws<XunitException>(() => "{}".Should().MatchOpenApi(_description)).Message);
        Assert.Contains("does not know its request", Assert.Throws<XunitException>(() => handMade.Should().MatchOpenApi(_description)).Message);
    }

    [Fact]
    public void A_broken_description_throws()
    {
        var broken = _folder.Write("broken.yaml", "openapi: 4");

        Assert.Throws<SchemaException>(() => "{}".Should().MatchOpenApi(broken));
    }
}
