namespace JsonLite.Tests.OpenApi;

public class DescriptionTests : OpenApiTest
{
    [Theory]
    [InlineData("title: Shop", "api.yaml:1:1: This is no OpenAPI description")]
    [InlineData("- openapi", "api.yaml:1:1: This is no OpenAPI description")]
    [InlineData("log: {entries: []}", "It looks like a HAR file")]
    [InlineData("info: {}\nopenapi: 3.2.0", "api.yaml:2:10: The version openapi \"3.2.0\" is unknown")]
    [InlineData("openapi: 3.10.0", "is unknown")]
    [InlineData("openapi: '2.0'", "is unknown")]
    [InlineData("swagger: '1.2'", "is unknown")]
    [InlineData("", "api.yaml:1:1: The OpenAPI description is empty")]
    [InlineData("openapi: 3.0.0\npaths: []", "api.yaml:2:1: \"paths\" must be an object")]
    [InlineData("openapi: 3.0.0\npaths:\n  /a: {}\n  /a: {}", "api.yaml:4:3: The OpenAPI description has the repeated key \"/a\"")]
    [InlineData("openapi: 3.0.0\npaths: a: b", "api.yaml:2:9: The OpenAPI description is not valid YAML")]
    public void A_bad_description_gets_the_cause_and_the_line(string text, string words)
    {
        Describe(text);

        ShouldBeRefusedWith(words, "GET /a");
    }

    [Theory]
    [InlineData("GET /dangling", "api.yaml:4:", "Did you mean \"Fine\"?")]
    [InlineData("GET /circular", "api.yaml:15:", "is circular")]
    [InlineData("GET /schema", "api.yaml:6:", "intger")]
    [InlineData("GET /loop", "api.yaml:18:", "leads back to itself")]
    [InlineData("GET /file", "api.yaml:8:", "gone.yaml")]
    [InlineData("GET /url", "api.yaml:9:", "http://localhost/paths.yaml")]
    [InlineData("GET /comment", "api.yaml:11:", "put it in quotes")]
    public void A_broken_operation_is_an_error_and_does_not_block_the_others(string request, string place, string words)
    {
        Describe("""
            openapi: 3.0.0
            paths:
              /fine: {get: {responses: {200: {$ref: "#/components/responses/Fine"}, 404: {$ref: "#/gone"}}}}
              /dangling: {get: {responses: {200: {$ref: "#/components/responses/Fnie"}}}}
              /circular: {get: {responses: {200: {$ref: "#/components/responses/Round"}}}}
              /schema: {get: {responses: {200: {content: {application/json: {schema: {type: intger}}}}}}}
              /loop: {get: {responses: {200: {content: {application/json: {schema: {$ref: "#/components/schemas/Loop"}}}}}}}
              /file: {$ref: gone.yaml}
              /url: {$ref: "http://localhost/paths.yaml"}
              /comment:
                $ref: #/paths/~1fine
            components:
              responses:
                Fine: {content: {application/json: {schema: {type: integer}}}}
                Round: {$ref: "#/components/responses/Round"}
              schemas:
                Unused: {type: 7}
                Loop: {$ref: "#/components/schemas/Loop"}
            """);

        ShouldBeRefusedWith(place, request);
        ShouldBeRefusedWith(words, request);
        ShouldPassSilently(Check("GET /fine", 200, "1", Json));
    }

    [Fact]
    public void A_description_may_be_in_several_files_and_a_change_to_any_is_noticed()
    {
        Describe("openapi: 3.0.0\npaths:\n  /a: {$ref: paths/a.yaml}\ncomponents: {schemas: {Id: {type: integer}}}");
        Folder.Write("paths/a.yaml", "get:\n  responses:\n    200: {$ref: '../responses.json#/Order'}");
        Folder.Write("responses.json", """{"Order": {"content": {"application/json": {"schema": {"$ref": "schemas/order.yml"}}}}}""");
        Folder.Write("schemas/order.yml", "properties:\n  id: {$ref: '../api.yaml#/components/schemas/Id'}\n  n: {maximum: 1}");

        ShouldPassSilently(Check("GET /a", 200, """{"id": 7, "n": 1}""", Json));
        ShouldFailWith("api.yaml:4", Check("GET /a", 200, """{"id": "7"}""", Json));
        ShouldFailWith("schemas/order.yml:3", Check("GET /a", 200, """{"n": 2}""", Json));

        Folder.Write("schemas/order.yml", Folder.Read("schemas/order.yml").Replace("maximum: 1", "maximum: 2"));
        ShouldPassSilently(Check("GET /a", 200, """{"n": 2}""", Json));

        Describe(Folder.Read("api.yaml").Replace("/a:", "/b:"));
        ShouldFailWith("its path is not described", Check("GET /a"));
    }

    [Fact]
    public void A_change_to_an_old_file_is_noticed()
    {
        DescribeResponses("{200: {}}");
        File.SetLastWriteTimeUtc(Folder.PathOf("api.yaml"), DateTime.UtcNow.AddDays(-1));
        ShouldPassSilently(Check("GET /a"));
        ShouldPassSilently(Check("GET /a"));

        DescribeResponses("{201: {}}");

        Assert.False(Check("GET /a").Passed);
    }

    [Fact]
    public void Faults_that_do_not_bear_on_the_response_are_tolerated()
    {
        Describe("""
            openapi: 3.0
            servers: [7, {url: null}, {url: "{host}/v1", variables: []}]
            security: nonsense
            paths:
              /b: 7
              /{: null
              /a:
                parameters: [{$ref: "#/gone"}]
                post: broken
                get:
                  requestBody: {$ref: "#/gone"}
                  responses:
                    200:
                      headers:
                        X-Absent: {schema: {$ref: "#/gone"}}
                      content:
                        application/xml: {schema: {$ref: "#/gone"}}
                        application/json:
                          examples: {one: {$ref: "#/gone"}}
                          schema: {type: object, example: {$ref: gone}, x-kind: 1, xml: {name: a}}
            """);

        ShouldPassSilently(Check("GET /a", 200, "{}", Json));
    }

    [Fact]
    public void Threads_may_share_a_description()
    {
        DescribeBody("{$ref: '#/components/schemas/Tree'}", "{Tree: {type: array, items: {$ref: '#/components/schemas/Tree'}}}");

        Parallel.For(0, 50, index => Assert.Equal(index % 2 == 0, Check("GET /a", 200, index % 2 == 0 ? "[[]]" : "[[1]]", Json).Passed));
    }

    private void ShouldBeRefusedWith(string words, string request)
    {
        var error = Assert.Throws<SchemaException>(() => Check(request, 200, "1", Json));
        Assert.True(error.Message.Contains(words), error.Message);
    }
}
