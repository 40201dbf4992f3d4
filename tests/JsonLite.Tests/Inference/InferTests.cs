using System.Text.Json;
using System.Text.Json.Nodes;
using JsonLite.Documents;

namespace JsonLite.Tests.Inference;

public class InferTests
{
    private static readonly string[] Orders =
    [
        """
        {"id": 7, "traceId": "123e4567-e89b-12d3-a456-426614174000", "total": 31.5,
         "note": null, "coupon": null, "tags": ["gift"], "größe": [],
         "customer": {"name": "Ada", "email": "ada@example.com"},
         "items": [{"sku": "A-1", "quantity": 2}, {"sku": "B-2", "quantity": 1, "gift": true}]}
        """,
        """
        {"id": 8, "traceId": "00000000-0000-0000-0000-000000000000", "total": 12,
         "note": "ring twice", "coupon": null, "tags": [], "größe": [],
         "customer": null, "items": [], "shipping": {"on": "2030-01-31", "parcels": [[1.5, 2.0]], "to": {"city": "Oslo"}}}
        """,
    ];

    [Theory]
    [InlineData(Dialect.Dsl, false)]
    [InlineData(Dialect.Dsl, true)]
    [InlineData(Dialect.Lite, false)]
    [InlineData(Dialect.Lite, true)]
    [InlineData(Dialect.Fields, false)]
    public Task The_layout_is_the_approved_one(Dialect dialect, bool formats)
    {
        var schema = LiteSchema.Infer(Orders, dialect, formats);

        return Verify(schema.ToString()).UseParameters(dialect, formats);
    }

    [Theory]
    [InlineData("\"int\"", "1", "2")]
    [InlineData("\"float\"", "1.0", "1e2")]
    [InlineData("\"number\"", "1", "1.0")]
    [InlineData("\"null\"", "null", "null")]
    [InlineData("\"str|int|bool|null\"", "null", "true", "1", "\"int\"")]
    [InlineData("[]", "[]")]
    [InlineData("{}", "{}")]
    [InlineData("""["int", "..."]""", "[]", "[1]")]
    [InlineData("""["str", "..."]""", """["a", "..."]""")]
    [InlineData("""{ "a": "int|absent" }""", "{}", """{"a": 1}""")]
    [InlineData("""{ "a": "null|absent" }""", "{}", """{"a": null}""")]
    [InlineData("""{ "a": { "!anyOf": [[], "absent"] } }""", "{}", """{"a": []}""")]
    [InlineData("""[{ "a": "int|absent" }, "..."]""", """[{"a": 1}, {}]""")]
    [InlineData("""{ "!anyOf": [{ "a": "int" }, ["int", "..."], "str"] }""", "\"x\"", "[1]", """{"a": 1}""")]
    [InlineData("""{ "!!x": { "!!!x": { "!!": "int" } } }""", """{"!x": {"!!x": {"!": 1}}}""")]
    public void Documents_merge_into_one_rule(string expected, params string[] documents) =>
        Assert.Equal(expected, LiteSchema.Infer(documents).ToString());

    [Theory]
    [InlineData("uuid", "123e4567-e89b-12d3-a456-426614174000")]
    [InlineData("date", "2030-01-31", "2028-02-29")]
    [InlineData("datetime", "2030-01-31T10:30:00Z")]
    [InlineData("email", "ada@example.com")]
    [InlineData("url", "https://example.com/a")]
    [InlineData("ip", "192.0.2.1", "2001:db8::1")]
    [InlineData("str", "2030-01-31", "2030-02-30")]
    [InlineData("str", "soon", "2030-01-31")]
    [InlineData("str", "2030-01-31", "192.0.2.1", "192.0.2.1")]
    public void A_format_is_named_on_request_if_all_strings_have_it(string expected, params string[] texts)
    {
        var documents = texts.Select(RandomValues.Quote);

        Assert.Equal($"\"{expected}\"", LiteSchema.Infer(documents, formats: true).ToString());
        Assert.Equal("\"str\"", LiteSchema.Infer(documents).ToString());
    }

    [Fact]
    public void A_key_of_three_dots_stays_one_required_key_of_a_closed_object()
    {
        var schema = LiteSchema.Infer("""{"...": 1}""");

        Assert.True(schema.IsMatch("""{"...": 2}"""));
        Assert.All(["{}", """{"...": "x"}""", """{"...": 1, "other": 1}"""], json => Assert.False(schema.IsMatch(json)));
    }

    [Fact]
    public void In_lite_a_value_that_is_always_null_is_no_wildcard()
    {
        var schema = LiteSchema.Infer("""{"a": null}""", Dialect.Lite);

        Assert.False(schema.IsMatch("""{"a": 1}"""));
    }

    [Fact]
    public void Every_usual_way_to_pass_documents_works()
    {
        var elements = JsonElement.Parse("[1, null]");
        LiteSchema[] many =
        [
            LiteSchema.Infer("1", "null"),
            LiteSchema.Infer("1", "2", elements[1]),
            LiteSchema.Infer(["1", "null"], Dialect.Dsl),
            LiteSchema.Infer(new List<string> { "1", "null" }),
            LiteSchema.Infer(elements.EnumerateArray()),
            LiteSchema.Infer([JsonNode.Parse("1"), "null"u8.ToArray()]),
        ];
        LiteSchema[] one =
        [
            LiteSchema.Infer("[1, null]"),
            LiteSchema.Infer(elements),
            LiteSchema.Infer(new JsonArray(1, null)),
            LiteSchema.Infer("[1, null]"u8),
        ];

        Assert.All(many, schema => Assert.Equal("\"int|null\"", schema.ToString()));
        Assert.All(one, schema => Assert.Equal("""["int|null", "..."]""", schema.ToString()));
        Assert.Equal("\"int|null\"", LiteSchema.InferText(Node.Parse("[1, null]").Children, Dialect.Dsl));
    }

    [Fact]
    public void Any_schema_gives_its_text() => Assert.Equal("[1, 2] // two", LiteSchema.Parse("[1, 2] // two").ToString());

    [Theory]
    [InlineData("no document", Dialect.Dsl, false)]
    [InlineData("document at index 1", Dialect.Dsl, false, "1", "{")]
    [InlineData("repeated key", Dialect.Dsl, false, """{"a": 1, "a": 2}""")]
    [InlineData("only objects", Dialect.Fields, false, "[]")]
    [InlineData("start with #", Dialect.Fields, false, """{"#type": "x"}""")]
    [InlineData("no formats", Dialect.Fields, true, "{}")]
    [InlineData("convert it", Dialect.JsonSchema, false, "{}")]
    public void What_cannot_be_inferred_says_why(string cause, Dialect dialect, bool formats, params string[] documents)
    {
        var error = Assert.Throws<JsonLiteException>(() => LiteSchema.Infer(documents, dialect, formats));

        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void A_document_at_the_depth_limit_gives_a_schema_that_loads_or_names_the_limit()
    {
        var deep = string.Concat(Enumerable.Repeat("""[{"a":""", 256)) + "1" + string.Concat(Enumerable.Repeat("}]", 256));

        var dsl = LiteSchema.Infer(deep).ToString();
        var liteError = Assert.Throws<JsonLiteException>(() => LiteSchema.Infer(deep, Dialect.Lite));
        var liteWithMoreRoom = LiteSchema.Infer(deep, Dialect.Lite, limits: new JsonLimits { MaxDepth = 513 });

        Assert.True(LiteSchema.Parse(dsl, Dialect.Dsl).IsMatch(deep));
        Assert.Contains("513 levels deep, past the limit of 512", liteError.Message);
        Assert.True(liteWithMoreRoom.IsMatch(deep));
    }

    [Theory]
    [InlineData(Dialect.Dsl, false)]
    [InlineData(Dialect.Dsl, true)]
    [InlineData(Dialect.Lite, false)]
    [InlineData(Dialect.Lite, true)]
    [InlineData(Dialect.Fields, false)]
    public void Every_input_matches_its_inferred_schema(Dialect dialect, bool formats)
    {
        foreach (var example in RandomSchemas.Cases(seed: 5, count: 400, documents: 5, objectsOnly: dialect == Dialect.Fields))
        {
            var text = LiteSchema.Infer(example.Documents, dialect, formats).ToString();
            var schema = LiteSchema.Parse(text, dialect);

            Assert.All(example.Documents, json => Assert.True(schema.IsMatch(json), $"{json}\n{schema}"));
            if (dialect == Dialect.Dsl)
            {
                Assert.False(schema.IsMatch("""{"never seen": 1}"""), schema.ToString());
            }
        }
    }
}
