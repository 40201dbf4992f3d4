namespace JsonLite.Tests.OpenApi;

public class MisplacedSchemaTests : OpenApiTest
{
    private const string Schemas = "{Order: {type: object}}";
    private const string ToOrder = "{$ref: '#/components/schemas/Order'}";

    [Theory]
    [InlineData("{content: {application/json: {type: object}}}", "\"type\" checks nothing")]
    [InlineData("{content: {application/json: {shema: {type: object}}}}", "\"shema\" checks nothing")]
    [InlineData("{content: {application/json: " + ToOrder + "}}", "belongs under \"schema\"")]
    [InlineData("{schema: {type: object}}", "belongs under \"content\"")]
    [InlineData("{application/json: {schema: {type: object}}}", "belongs under \"content\"")]
    [InlineData(ToOrder, "\"type\" checks nothing")]
    [InlineData("{content: {application/json: {}}, headers: {X-Count: {type: integer}}}", "\"type\" checks nothing")]
    [InlineData("{content: {application/json: {}}, headers: {X-Count: " + ToOrder + "}}", "\"type\" checks nothing")]
    public void A_schema_where_nothing_reads_it_gives_a_warning(string response, string words)
    {
        DescribeResponses("{200: " + response + "}", Schemas);

        ShouldPassWith(words);
    }

    [Theory]
    [InlineData("{id: {type: integer}}", "\"id\" is ignored")]
    [InlineData("{description: A response, content: {application/json: {}}}", "\"content\" is ignored")]
    [InlineData("{description: A response, schema: " + ToOrder + "}", "\"schema\" is ignored")]
    [InlineData("{oneOf: [{nullable: true}, " + ToOrder + "]}", "This alternative takes every value")]
    public void A_schema_that_checks_less_than_it_seems_to_gives_a_warning(string schema, string words)
    {
        DescribeBody(schema, Schemas);

        ShouldPassWith(words);
    }

    [Theory]
    [InlineData("{content: {application/json: {example: {type: a}, x-type: 1}}, headers: {X-Count: {required: true}}}")]
    [InlineData("{content: {application/json: {schema: {example: {type: a}, xml: {name: a}, x-old: {type: a}}}}}")]
    public void What_is_in_its_place_gives_none(string response)
    {
        DescribeResponses("{200: " + response + "}");

        ShouldPassSilently(Check("GET /a", 200, "1", Json, "X-Count: many"));
    }

    [Fact]
    public void A_header_of_Swagger_2_may_be_required()
    {
        Describe("""
            swagger: "2.0"
            paths: {/a: {get: {responses: {200: {headers: {X-Count: {type: integer, required: true}}}}}}}
            """);

        ShouldPassSilently(Check("GET /a", 200, "", "X-Count: 1"));
        ShouldFailWith("is missing", Check("GET /a"));
    }

    [Fact]
    public void A_pointer_that_ends_at_no_schema_gives_a_warning()
    {
        DescribeBody(ToOrder, Schemas);

        var schema = LiteSchema.Load(Folder.PathOf("api.yaml") + "#/paths/~1a/get");

        Assert.Contains("every value matches it", Assert.Single(schema.Check("1").Warnings));
    }

    [Fact]
    public void A_whole_YAML_file_in_place_of_a_schema_shows_how_to_name_one()
    {
        DescribeBody(ToOrder, Schemas);

        var error = Assert.Throws<SchemaException>(() => LiteSchema.Load(Folder.PathOf("api.yaml")));

        Assert.Contains("api.yaml#/components/schemas/Order", error.Message);
    }

    private void ShouldPassWith(string words)
    {
        var verdict = Check("GET /a", 200, "1", Json, "X-Count: many");

        Assert.True(verdict.Passed);
        Assert.Contains(words, Assert.Single(verdict.Warnings).ToString());
    }
}
