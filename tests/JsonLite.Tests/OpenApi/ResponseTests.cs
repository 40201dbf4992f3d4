namespace JsonLite.Tests.OpenApi;

public class ResponseTests : OpenApiTest
{
    private const string Order = "{type: object, required: [id], properties: {id: {type: integer}}}";

    [Theory]
    [InlineData(404, "1")]
    [InlineData(409, "2")]
    [InlineData(500, "3")]
    public void A_status_is_found_by_itself_then_by_its_range_then_by_default(int status, string body)
    {
        DescribeResponses("""
            {default: {content: {application/json: {schema: {enum: [3]}}}}, 4xx: {content: {application/json: {schema: {enum: [2]}}}}, '404': {content: {application/json: {schema: {enum: [1]}}}}}
            """);

        ShouldPassSilently(Check("GET /a", status, body, Json));
        Assert.False(Check("GET /a", status, "4", Json).Passed);
    }

    [Fact]
    public void A_reference_may_stand_for_all_paths_schemas_headers_or_media_types()
    {
        Describe("{openapi: 3.0.3, paths: {$ref: paths.yaml}, components: {schemas: {$ref: schemas.yaml}}}");
        Folder.Write("schemas.yaml", $"Order: {Order}");
        Folder.Write("paths.yaml", """
            /a: {get: {responses: {200: {headers: {$ref: '#/x-headers'}, content: {$ref: '#/x-content'}}}}}
            x-headers: {ETag: {required: true}}
            x-content: {application/json: {schema: {$ref: 'api.yaml#/components/schemas/Order'}}}
            """);

        ShouldPassSilently(Check("GET /a", 200, """{"id": 7}""", Json, "ETag: 1"));
        ShouldFailWith("found 2 mismatches", Check("GET /a", 200, "{}", Json));
    }

    [Fact]
    public void A_pointer_through_a_circle_of_references_is_an_error()
    {
        DescribeBody("{$ref: '#/components/schemas/A'}", "{$ref: '#/components/schemas/B'}");

        Assert.Throws<SchemaException>(() => Check("GET /a", 200, "1", Json));
    }

    [Theory]
    [InlineData("{properties: {pin: {anyOf: [{type: string, writeOnly: true}, {type: 'null'}]}}}", """{"pin": null}""")]
    [InlineData("{additionalProperties: {writeOnly: true}}", "{}")]
    [InlineData("{patternProperties: {^p: {writeOnly: true}}}", """{"id": 7}""")]
    public void A_write_only_value_fails_however_its_key_is_described(string schema, string valid)
    {
        DescribeBody(schema);

        ShouldPassSilently(Check("GET /a", 200, valid, Json));
        ShouldFailWith("$.pin", Check("GET /a", 200, """{"pin": "1234"}""", Json));
    }

    [Fact]
    public Task An_undescribed_server_error_shows_the_body_and_blames_no_generator()
    {
        DescribeResponses("{200: {}, 4XX: {}, x-other: 1}");

        return Verify(ReportOf(Check("GET /a", 500, """{"title": "Out of stock"}""", Json)));
    }

    [Theory]
    [InlineData("application/json", "1")]
    [InlineData("Application/JSON; Charset=UTF-8", "1")]
    [InlineData("application/json; v=\"2\"", "2")]
    [InlineData("application/hal+json", "3")]
    [InlineData("text/json", "4")]
    public void The_nearest_media_type_is_taken(string type, string body)
    {
        DescribeResponses("""
            {200: {content: {'*/*': {schema: {enum: [4]}}, application/*+json: {schema: {enum: [3]}}, application/json;v=2: {schema: {enum: [2]}}, application/json: {schema: {enum: [1]}}}}}
            """);

        ShouldPassSilently(Check("GET /a", 200, body, $"Content-Type: {type}"));
        Assert.False(Check("GET /a", 200, "5", $"Content-Type: {type}").Passed);
    }

    [Fact]
    public Task An_undescribed_media_type_shows_the_described_ones_and_the_body()
    {
        DescribeResponses("{200: {content: {application/json: {}, text/csv: {}}}}");

        return Verify(ReportOf(Check("GET /a", 200, "<p>Sign in</p>", "Content-Type: text/html")));
    }

    [Theory]
    [InlineData("*/*", Order, "application/json", """{"id": 7}""")]
    [InlineData("text/plain", Order, "text/plain", """{"id": 7}""")]
    [InlineData("text/plain", "{type: integer, minimum: 1}", "text/plain", "7")]
    [InlineData("text/plain", "{type: string, enum: ['7']}", "text/plain", "7")]
    [InlineData("text/plain", "{type: string}", "text/plain", "")]
    [InlineData("image/*", "{type: string, maxLength: 1}", "image/png", "PNG")]
    [InlineData("application/json", "{type: string, format: binary}", "application/json", "{ a file")]
    [InlineData("application/json", "{}", "application/json", "null")]
    [InlineData("image/png", "{}", "image/png", "PNG")]
    public void This_body_passes(string described, string schema, string type, string body)
    {
        DescribeBody(schema, type: described);

        ShouldPassSilently(Check("GET /a", 200, body, $"Content-Type: {type}"));
    }

    [Theory]
    [InlineData("*/*", Order, "application/json", "{}", "missing")]
    [InlineData("*/*", Order, "text/html", "<p>Sign in</p>", "expected an object")]
    [InlineData("text/plain", Order, "text/plain", """{"id": "7"}""", "$.id")]
    [InlineData("text/plain", "{type: integer, minimum: 1}", "text/plain", "0", "at least 1")]
    [InlineData("text/plain", "{type: integer}", "text/plain", "seven", "expected an integer")]
    [InlineData("text/plain", "{type: string, enum: [ok]}", "text/plain", "down", "\"ok\"")]
    [InlineData("application/xml", Order, "application/xml", "", "it has no body")]
    [InlineData("application/json", "{}", "application/json", "", "it has no body")]
    [InlineData("application/json", "{}", "application/json", "{", "is not valid JSON")]
    [InlineData("application/json", "{type: string}", "application/json", "bare", "is not valid JSON")]
    [InlineData("application/json", Order, "application/jsonl", """{"id": 7}""", "media type is not described")]
    public void This_body_fails(string described, string schema, string type, string body, string words)
    {
        DescribeBody(schema, type: described);

        ShouldFailWith(words, Check("GET /a", 200, body, $"Content-Type: {type}"));
    }

    [Fact]
    public void A_body_needs_a_content_type()
    {
        DescribeBody(Order);

        ShouldFailWith("has no Content-Type", Check("GET /a", 200, """{"id": 7}"""));
    }

    [Theory]
    [InlineData("{200: {description: OK}}", "application/json", "{}", "described without a body")]
    [InlineData("{200: {content: {}}}", "text/plain", "ok", "described without a body")]
    [InlineData("{200: {content: {application/xml: {schema: {type: object}}}}}", "application/xml", "<a/>", "was not checked")]
    [InlineData("{200: {content: {application/xml: {schema: {required: [id]}}}}}", "application/xml", "<a/>", "was not checked")]
    [InlineData("{200: {content: {'*/*': {schema: {required: [id]}}}}}", "text/html", "<p>", "was not checked")]
    public void A_body_that_is_not_checked_gives_a_warning(string responses, string type, string body, string words)
    {
        DescribeResponses(responses);

        var verdict = Check("GET /a", 200, body, $"Content-Type: {type}");

        Assert.True(verdict.Passed);
        Assert.Contains(words, Assert.Single(verdict.Warnings).Doubt);
    }

    [Theory]
    [InlineData("HEAD /a", 200)]
    [InlineData("GET /a", 204)]
    [InlineData("GET /a", 304)]
    public void No_body_is_missed_where_http_allows_none(string request, int status)
    {
        Describe("{openapi: 3.0.0, paths: {/a: {get: &a {responses: {default: {content: {application/json: {}}}}}, head: *a}}}");

        ShouldPassSilently(Check(request, status));
    }

    [Theory]
    [InlineData("{type: integer, minimum: 0}", "3", "-1")]
    [InlineData("{type: integer}", "3", "3.5")]
    [InlineData("{type: boolean}", "true", "yes")]
    [InlineData("{type: string, maxLength: 2}", "12", "123")]
    [InlineData("{maxLength: 2}", "12", "123")]
    [InlineData("{minimum: 0}", "1", "-1")]
    [InlineData("{anyOf: [{type: integer}, {enum: [many]}]}", "5", "few")]
    [InlineData("{type: integer, nullable: true}", "1", "null")]
    [InlineData("{$ref: '#/components/schemas/Small'}", "9", "10")]
    [InlineData("{type: array, items: {$ref: '#/components/schemas/Small'}}", "1, 2", "1,20")]
    [InlineData("{type: array, items: {enum: [a, b]}}", "a", "a,c")]
    public void A_header_is_read_as_its_schema_says(string schema, string right, string wrong)
    {
        DescribeResponses("{200: {headers: {X-A: {schema: " + schema + "}}}}", "{Small: {type: integer, maximum: 9}}");

        ShouldPassSilently(Check("GET /a", 200, "", $"x-a: {right}"));
        ShouldPassSilently(Check("GET /a"));
        ShouldFailWith("The header \"X-A\" is", Check("GET /a", 200, "", $"x-a: {wrong}"));
    }

    [Fact]
    public Task Faults_in_headers_and_in_the_body_are_shown_together()
    {
        Describe("""
            openapi: 3.0.3
            paths:
              /orders/{id}:
                get:
                  responses:
                    200:
                      headers:
                        Content-Type: { required: true, schema: { enum: [ignored] } }
                        X-Left: { schema: { type: integer, minimum: 0 } }
                        X-Request-Id: { required: true }
                        X-Api-Key: { schema: { type: string, minLength: 9 } }
                      content:
                        application/json:
                          schema:
                            properties:
                              id: { type: integer }
            """);

        var verdict = Check("GET /orders/7", 200, """{"id": true}""", Json, "X-Left: -1", "X-RequestId: 1", "X-Api-Key: abc");

        return Verify(ReportOf(verdict));
    }

    [Fact]
    public void Swagger_2_has_produces_a_schema_and_typed_headers()
    {
        Describe("""
            swagger: "2.0"
            produces: [application/json]
            paths:
              /a: {get: {responses: {200: {$ref: "#/responses/Names"}}}}
              /file: {get: {produces: [application/pdf], responses: {200: {schema: {type: file}}}}}
              /any: {get: {produces: [], responses: {200: {schema: {type: integer}}}}}
            responses:
              Names:
                headers:
                  X-Ids: {description: Some, type: array, collectionFormat: pipes, items: {type: integer}}
                schema: {type: array, items: {type: string, x-nullable: true}}
            """);

        ShouldPassSilently(Check("GET /a", 200, """["a", null]""", Json, "X-Ids: 1|2"));
        ShouldPassSilently(Check("GET /file", 200, "%PDF", "Content-Type: application/pdf"));
        ShouldPassSilently(Check("GET /any", 200, "7", "Content-Type: application/hal+json"));
        ShouldFailWith("$[0]", Check("GET /a", 200, "[1]", Json));
        ShouldFailWith("X-Ids", Check("GET /a", 200, "[]", Json, "X-Ids: 1,2"));
        ShouldFailWith("described with application/pdf", Check("GET /file", 200, "{}", Json));
        ShouldFailWith("expected an integer", Check("GET /any", 200, "{}", Json));
    }
}
