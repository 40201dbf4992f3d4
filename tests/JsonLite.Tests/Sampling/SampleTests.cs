using System.Globalization;
using System.Text.Json;

namespace JsonLite.Tests.Sampling;

public class SampleTests
{
    private const string Order = """
        {
          "id": "int:1:",
          "traceId": "uuid",
          "status": "enum:new,paid,shipped",
          "createdAt": "datetime",
          "due": "datetime:%d %B %Y",
          "note": "str|null|absent",
          "customer": { "name": "str:80", "email": "str", "country": "str:2" },
          "items": [{ "sku": "regex:SKU-[0-9]{5}$", "quantity": "int:1:99", "price": "float:0:10000" }, "..."]
        }
        """;

    [Fact]
    public Task A_seed_gives_the_approved_document_in_any_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" },
            DateTimeFormat = { TimeSeparator = "." },
        };

        Assert.Equal("[-1.5,-0.001]", Samples.Of("""["float:-1.5:-1.5", "float:-1e-3:-1e-3"]""")[0]);
        return Verify(string.Join('\n', Samples.Of(Order, seeds: 4)));
    }

    [Fact]
    public void Without_a_seed_each_call_differs()
    {
        var schema = LiteSchema.Parse(Order, Dialect.Dsl);

        var samples = Enumerable.Range(0, 3).Select(_ => schema.Sample());

        Assert.True(samples.Distinct().Count() > 1);
    }

    [Theory]
    [InlineData("""{"a": 1, "b": null}""", """{"c": [true], "b": {"x": 1.50}}""", """{"a":1,"b":{"x":1.50},"c":[true]}""")]
    [InlineData("""{"a": {"!type": "int"}, "b": {"c": 2}}""", """{"a": 7, "b": {"d": null}} // mine""", """{"a":7,"b":{"c":2,"d":null}}""")]
    [InlineData("""{"!items": {"a": 1}}""", """[{}, {"b": 2}]""", """[{"a":1},{"a":1,"b":2}]""")]
    [InlineData("""{"!items": 1}""", "[]", "[]")]
    [InlineData("[null, 2]", "[1]", "[1,2]")]
    [InlineData("""{"!contains": 2}""", "[1]", "[1,2]")]
    [InlineData("""{"!unordered": [1, 2, 3]}""", "[3, 1]", "[3,1,2]")]
    [InlineData("""{"!oneOf": [{"kind": "a", "x": 1}, {"kind": "b", "y": 2}]}""", """{"kind": "b"}""", """{"kind":"b","y":2}""")]
    [InlineData("""{"!enum": [{"a": 1, "b": 1}, {"a": 2, "b": 2}]}""", """{"a": 2}""", """{"a":2,"b":2}""")]
    [InlineData("""{"!if": {"a": 1}, "!then": {"b": 2}}""", """{"a": 1}""", """{"a":1,"b":2}""")]
    public void A_template_is_kept_and_completed(string schema, string template, string expected) =>
        Assert.All(Samples.Of(LiteSchema.Parse(schema), template: template), sample => Assert.Equal(expected, sample));

    [Fact]
    public void A_template_supplies_what_a_custom_rule_wants()
    {
        static string Token(RuleContext rule) => rule.Value.GetString() == "open sesame" ? null : "wrong";

        var options = new SchemaOptions().WithRule("token", "str", Token);
        var schema = LiteSchema.Parse("""{"token": "token", "n": "int"}""", Dialect.Dsl, options);

        var error = Assert.Throws<SchemaException>(() => schema.Sample(1));
        var sample = schema.Sample(1, """{"token": "open sesame"}""");

        Assert.Equal(
            "schema:1:11: Cannot make a sample for $.token: it must be a string that passes \"token\", "
            + "and no such value was found. Give one in a template.",
            error.Message);
        Assert.Equal("open sesame", JsonElement.Parse(sample).GetProperty("token").GetString());
    }

    [Fact]
    public void A_custom_rule_that_always_throws_is_named_with_its_error()
    {
        var options = new SchemaOptions().WithRule("stock", _ => throw new InvalidOperationException("No database."));
        var schema = LiteSchema.Parse("""{"!not": "stock"}""", Dialect.Dsl, options);

        var error = Assert.Throws<SchemaException>(() => schema.Sample(1));

        Assert.Matches("\"stock\".*No database", error.Message);
    }

    [Fact]
    public Task What_cannot_be_sampled_is_named()
    {
        (string Schema, string Template)[] cases =
        [
            ("""{"a": {"!allOf": ["str", "int"]}}""", null),
            ("""{"a": ["int:1.2:1.8"]}""", null),
            ("""{"!minimum": 1, "!maximum": 9, "!multipleOf": 10}""", null),
            ("""{"!is": "uuid", "!maxLength": 5}""", null),
            ("""{"!pattern": "a^b"}""", null),
            ("""{"!not": "any|null"}""", null),
            ("""{"!oneOf": ["int", "int"]}""", null),
            ("""{"!items": "bool", "!minItems": 3, "!uniqueItems": true}""", null),
            ("""{"a": "int", "!minProperties": 2}""", null),
            ("""{"a": "int", "!required": ["b"], "!additionalProperties": false}""", null),
            ("\"absent\"", null),
            ("""{"next": {"!ref": "#"}}""", null),
            ("""{"!minLength": 2000000000}""", null),
            ("""{"!minItems": 1e99}""", null),
            ("""{"!minProperties": 2000000000}""", null),
            ("\"regex:(a{100000}){100000}\"", null),
            ("\"int:1e999999999:\"", null),
            ("""{"!minItems": 9000, "!items": {"!minItems": 9000, "!items": {"!minLength": 9000}}}""", null),
            ("""{"a": {"b": "int:1:9"}}""", """{"a": {"b": 10}}"""),
            ("""{"a": {"b": "int"}}""", """{"a": []}"""),
            ("""{"a": "int"}""", """{"b": 1}"""),
            ("""["int"]""", "[1, 2]"),
            ("""{"!anyOf": [{"kind": 1, "x": "str"}, {"kind": 2, "x": "int"}]}""", """{"kind": 2, "x": true}"""),
        ];

        var refusals = cases.Select(entry => DescribeRefusal(entry.Schema, entry.Template));

        return Verify(string.Join("\n\n", refusals));
    }

    private static string DescribeRefusal(string schema, string template)
    {
        var error = Assert.Throws<SchemaException>(() => Samples.Of(schema, seeds: 1, template));
        var heading = template is null ? schema : $"{schema} with {template}";
        return $"{heading}\n{error.Message}";
    }
}
