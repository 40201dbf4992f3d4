namespace JsonLite.Tests.OpenApi;

public class RoutingTests : OpenApiTest
{
    public RoutingTests() => Describe("""
        openapi: 3.1.0
        servers:
          - url: https://{tenant}.shop.example/api/{version}/
            variables:
              tenant: {default: demo}
              version: {default: v1, enum: [v1, v2]}
          - url: ../relative
          - url: localhost:8080/bare
        paths:
          x-note: ignored
          /: {get: &ok {responses: {200: {}}}}
          /orders: {get: *ok}
          /orders/: {get: *ok}
          /orders/{id}: {get: *ok, delete: {operationId: cancelOrder, responses: {200: {}}}}
          /orders/{id}.{format}: {get: *ok}
          /orders/{id}:ship: {post: *ok}
          /orders/latest: {get: *ok}
          /{tenant}/lines/first: {get: *ok}
          /orders/{id}/{line}: {get: *ok}
          /café menu: {get: *ok}
          /uploads:
            servers: [{url: "https://files.example/store"}]
            post: {servers: [{url: /fast}], responses: {200: {}}}
          /proxy/{rest+}: {get: *ok}
          /contents/{path}:
            parameters: [{name: path, in: path, x-multi-segment: true}]
            get: *ok
        """);

    [Theory]
    [InlineData("GET /", "GET /")]
    [InlineData("GET /api/v1", "GET /")]
    [InlineData("GET /api/v1/orders/7", "GET /orders/{id}")]
    [InlineData("GET /api/v2/orders/7?id=8", "GET /orders/{id}")]
    [InlineData("GET /relative/orders/7", "GET /orders/{id}")]
    [InlineData("GET /bare/orders/7", "GET /orders/{id}")]
    [InlineData("GET /orders", "GET /orders")]
    [InlineData("GET /orders/", "GET /orders/")]
    [InlineData("GET /orders/latest", "GET /orders/latest")]
    [InlineData("GET /ORDERS/latest/", "GET /orders/latest")]
    [InlineData("GET /orders/Latest", "GET /orders/{id}")]
    [InlineData("DELETE /orders/latest", "DELETE /orders/{id}")]
    [InlineData("GET /orders/7.a.pdf", "GET /orders/{id}.{format}")]
    [InlineData("GET /orders/.pdf", "GET /orders/{id}")]
    [InlineData("GET /orders/7.", "GET /orders/{id}")]
    [InlineData("POST /orders/7:ship", "POST /orders/{id}:ship")]
    [InlineData("GET /orders/lines/first", "GET /orders/{id}/{line}")]
    [InlineData("GET /acme/lines/first", "GET /{tenant}/lines/first")]
    [InlineData("GET /caf%C3%A9%20menu", "GET /café menu")]
    [InlineData("POST /store/uploads", "POST /uploads")]
    [InlineData("POST /fast/uploads", "POST /uploads")]
    [InlineData("GET /proxy/a/b/c", "GET /proxy/{rest+}")]
    [InlineData("GET /api/v1/contents/a/b", "GET /contents/{path}")]
    public void A_request_finds_its_operation(string request, string operation)
    {
        var verdict = Check(request);

        ShouldPassSilently(verdict);
        Assert.StartsWith($"to match {operation} in ", verdict.Expectation);
    }

    [Theory]
    [InlineData("/files", "/files")]
    [InlineData("/files?comp=other", "/files")]
    [InlineData("/v1/files?a=1&comp=list", "/files?comp=list")]
    [InlineData("/files?acl=&comp=list", "/files?comp=list&acl")]
    [InlineData("/search", "/search?q={text}")]
    [InlineData("/pages?size=1", "/pages{?page,size}")]
    [InlineData("/notes/7", "/notes/{id?}")]
    public void A_query_in_a_template_chooses_among_the_operations_of_a_path(string url, string template)
    {
        Describe("""
            openapi: 3.1.0
            servers: [{url: /v1}]
            paths:
              /files: {get: &ok {responses: {200: {}}}}
              /files?comp=list: {get: *ok}
              /files?comp=list&acl: {get: *ok}
              /search?q={text}: {get: *ok}
              /pages{?page,size}: {get: *ok}
              /notes/{id?}: {get: *ok}
              /jobs?all: {get: *ok}
            """);

        Assert.StartsWith($"to match GET {template} in ", Check($"GET {url}").Expectation);
        ShouldFailWith("The nearest is /jobs?all.", Check("GET /jobs"));
    }

    [Theory]
    [InlineData("GET /api/v3/orders/7")]
    [InlineData("GET /api/v1orders")]
    [InlineData("GET /store/orders")]
    [InlineData("GET /orders//7")]
    [InlineData("GET /orders/7/8/9")]
    [InlineData("GET /orders%2F7")]
    [InlineData("GET /x-note")]
    public void Another_path_is_not_described(string request) => ShouldFailWith("its path is not described", Check(request));

    [Theory]
    [InlineData("HEAD /orders/7")]
    [InlineData("POST /orders/7")]
    [InlineData("SERVERS /uploads")]
    public void Another_method_is_not_described(string request) => ShouldFailWith("has no method", Check(request));

    [Fact]
    public Task An_undescribed_path_shows_the_nearest() => Verify(ReportOf(Check("GET /api/v1/ordres/7", 404)));

    [Fact]
    public Task An_undescribed_method_shows_the_described_ones() => Verify(ReportOf(Check("PUT /orders/7")));

    [Fact]
    public void Swagger_2_has_a_base_path()
    {
        Describe("{swagger: 2.0, host: shop.example, basePath: /api/v1, paths: {/a: {get: {responses: {200: {}}}}}}");

        ShouldPassSilently(Check("GET /api/v1/a"));
    }

    [Theory]
    [InlineData("GET /orders/{id}", "GET /api/v1/orders/7")]
    [InlineData("get /Orders/{other}", "GET /orders/7")]
    [InlineData("/orders/{id}", "DELETE /orders/7")]
    [InlineData("GET /orders/{id} 200", "GET /orders/7")]
    [InlineData("GET /orders/7", "GET /api/v1/orders/7")]
    [InlineData("cancelOrder", "DELETE /orders/7")]
    [InlineData("/orders/*", "GET /orders/7/8")]
    [InlineData("/health", "GET /api/v1/health")]
    [InlineData("/admin/{name}", "GET /admin/users")]
    [InlineData("OPTIONS *", "OPTIONS /orders")]
    public void An_exemption_covers(string exemption, string request) => Assert.True(IsExempt(exemption, request));

    [Theory]
    [InlineData("GET /orders/{id}", "GET /orders/latest")]
    [InlineData("GET /orders/{id}", "DELETE /orders/7")]
    [InlineData("GET /orders/{id} 404", "GET /orders/7")]
    [InlineData("/orders", "GET /orders/7")]
    [InlineData("/orders/7", "GET /orders/8")]
    [InlineData("cancelOrder", "GET /orders/7")]
    [InlineData("/admin/*", "GET /administrators")]
    public void An_exemption_does_not_cover(string exemption, string request) => Assert.False(IsExempt(exemption, request));

    [Theory]
    [InlineData("")]
    [InlineData("GET orders")]
    [InlineData("GET /orders 4XX")]
    public void A_malformed_exemption_is_refused(string exemption) =>
        Assert.Throws<JsonLiteException>(() => IsExempt(exemption, "GET /orders"));
}
