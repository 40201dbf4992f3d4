using JsonLite.Findings;

namespace JsonLite.Tests.OpenApi;

public class HabitTests : OpenApiTest
{
    private const string Blame = "The description is the likely fault";

    private const string Schemas = """

            Order:
              required: [billing]
              properties:
                billing: {$ref: "#/components/schemas/Person"}
                shipping: {$ref: "#/components/schemas/Person"}
                note: {type: string}
                tags: {type: array, items: {type: string}}
                access: {type: string, enum: [Read, Write]}
                bits: {type: integer, enum: [0, 1, 2, 4]}
                rank: {type: integer, enum: [0, 1, 2]}
                long: {type: integer, format: int64}
                int: {type: integer, format: int32}
                ratio: {type: number}
                odd: {type: object, anyOf: [{type: number}, {enum: [NaN]}]}
            Person:
              type: object
              properties: {name: {type: string}}
              additionalProperties: false
            Manager:
              allOf:
                - $ref: "#/components/schemas/Person"
                - {properties: {reports: {type: integer}}, additionalProperties: false}
            ValidationProblem: {required: [errors]}
            Either:
              oneOf: [{$ref: "#/components/schemas/Person"}, {$ref: "#/components/schemas/Manager"}]
        """;

    [Theory]
    [InlineData("Order", """{"billing": {}, "shipping": null}""", " at $.shipping: nullable is lost beside a $ref")]
    [InlineData("Person", "null", " at $: nullable is lost beside a $ref")]
    [InlineData("Order", """{"billing": {}, "tags": ["a", null]}""", " at $.tags[*]: nullable is lost in a list")]
    [InlineData("Order", """{"billing": {}, "access": "Read, Write"}""", " at $.access: a flags enum")]
    [InlineData("Order", """{"billing": {}, "bits": 5}""", " at $.bits: a flags enum")]
    [InlineData("Order", """{"billing": {}, "long": "5"}""", " at $.long: a long number is written as text")]
    [InlineData("Order", """{"billing": {}, "ratio": "NaN"}""", " at $.ratio: NaN and Infinity are text")]
    [InlineData("Order", """{"billing": {}, "odd": 1.5}""", " at $.odd: type: object stands beside")]
    [InlineData("Manager", """{"name": "Ada", "reports": 3}""", " at $.name and $.reports: additionalProperties: false under allOf")]
    [InlineData("Person", """{"name": "Ada", "reports": 3}""", " at $.reports: additionalProperties: false on a base type")]
    [InlineData("Person", """{"$type": "guest", "name": "Ada"}""", " at $['$type']: additionalProperties: false on a base type")]
    [InlineData("Either", "{}", " at $: the alternatives of a oneOf overlap")]
    [InlineData("ValidationProblem", """{"title": "Bad Request", "status": 400}""", " at $.errors: every error of this status")]
    public void A_habit_is_named(string schema, string body, string words) => ShouldFailWith(Blame + words, CheckBody(schema, body));

    [Theory]
    [InlineData("3.1.0", "nullable", "add \"null\" to the type")]
    [InlineData("3.0.3", "x-nullable", "write \"nullable\": true")]
    public void A_flag_of_another_version_is_named(string version, string flag, string remedy)
    {
        var schema = $"{{type: string, {flag}: true}}";
        DescribeResponses("{200: {content: {application/json: {schema: " + schema + "}}}}", version: version);

        var verdict = Check("GET /a", 200, "null", Json);

        ShouldFailWith($"{Blame} at $: {flag} has no effect in this version", verdict);
        ShouldFailWith(remedy, verdict);
    }

    [Theory]
    [InlineData("Order", """{"billing": null}""")]
    [InlineData("Order", "{}")]
    [InlineData("ValidationProblem", """{"message": "No"}""")]
    [InlineData("Order", """{"billing": {}, "note": null}""")]
    [InlineData("Order", """{"billing": {}, "shipping": 7}""")]
    [InlineData("Order", """{"billing": {}, "access": "Read, Delete"}""")]
    [InlineData("Order", """{"billing": {}, "bits": 9}""")]
    [InlineData("Order", """{"billing": {}, "rank": 3}""")]
    [InlineData("Order", """{"billing": {}, "int": "5"}""")]
    [InlineData("Person", """{"name": "Ada", "salary": 3}""")]
    [InlineData("Person", """{"name": "Ada", "reports": 3, "salary": 3}""")]
    public void A_fault_of_the_api_gets_no_excuse(string schema, string body) =>
        Assert.DoesNotContain(Blame, ReportOf(CheckBody(schema, body)));

    [Fact]
    public Task A_report_names_each_habit_once_and_leaves_other_faults_alone() => Verify(ReportOf(
        CheckBody("Order", """{"billing": {}, "shipping": null, "note": 7, "tags": [null, null], "access": "Read, Write"}""")));

    [Fact]
    public void Swagger_2_has_no_null()
    {
        Describe("{swagger: '2.0', paths: {/a: {get: {responses: {200: {schema: {properties: {tags: {type: array}}}}}}}}}");

        ShouldFailWith("Swagger 2.0 has no null", Check("GET /a", 200, """{"tags": null}""", Json));
    }

    [Theory]
    [InlineData("GET /files/a/b.txt", 200, "a catch-all route")]
    [InlineData("GET /orders", 200, "an optional route parameter")]
    [InlineData("GET /shop/api/orders/7", 200, "no server has the path /shop/api")]
    [InlineData("GET /files/a", 404, "an undeclared 404")]
    [InlineData("GET /orders/7", 404, "a problem document is described as plain JSON")]
    public void A_habit_of_routes_and_statuses_is_named(string request, int status, string habit) =>
        ShouldFailWith($"{Blame}: {habit}.", CheckRoute(request, status));

    [Theory]
    [InlineData("GET /files/a/b.txt", 404)]
    [InlineData("GET /orders/7/8", 200)]
    [InlineData("GET /files/a", 500)]
    [InlineData("GET /customers", 200)]
    public void Another_route_or_status_gets_no_excuse(string request, int status) =>
        Assert.DoesNotContain(Blame, ReportOf(CheckRoute(request, status)));

    private Verdict CheckBody(string schema, string body)
    {
        DescribeBody("{$ref: '#/components/schemas/" + schema + "'}", Schemas);
        return Check("GET /a", 200, body, Json);
    }

    private Verdict CheckRoute(string request, int status)
    {
        Describe("""
            openapi: 3.0.4
            paths:
              /files/{path}:
                get: {parameters: [{name: path, in: path, schema: {type: string}}], responses: {200: {}}}
              /orders/{id}:
                get:
                  parameters: [{name: id, in: path, schema: {type: integer}}]
                  responses: {404: {content: {application/json: {}}}}
            """);
        return Check(request, status, "{}", "Content-Type: application/problem+json");
    }
}
