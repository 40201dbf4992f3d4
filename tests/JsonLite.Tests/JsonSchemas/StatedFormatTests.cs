using JsonLite.Patterns;
using JsonLite.Tests.Schemas;
using static JsonLite.Tests.JsonSchemas.Imported;

namespace JsonLite.Tests.JsonSchemas;

public class StatedFormatTests
{
    public static TheoryData<string> Names => [.. StatedFormat.All.Select(format => format.Name)];

    [Theory]
    [InlineData("date-time", "2016-12-31t23:59:60.5z", "2030-01-31T10:30:00")]
    [InlineData("date-time", "2024-02-29T10:30:00+02:00", "2030-02-29T10:30:00Z")]
    [InlineData("date", "2030-01-31", "2030-1-31")]
    [InlineData("time", "10:30:00-05:00", "10:30:00")]
    [InlineData("duration", "P1Y2DT0.5S", "PT")]
    [InlineData("duration", "P2W", "01:00:00")]
    [InlineData("email", "\"a b\"@localhost", "a..b@example.com")]
    [InlineData("idn-email", "実例@実例.example", "実例")]
    [InlineData("hostname", "xn--4gbwdl.example", "-a.example")]
    [InlineData("idn-hostname", "bücher.example", "a b")]
    [InlineData("ipv4", "192.0.2.1", "192.0.2.256")]
    [InlineData("ipv6", "::ffff:192.0.2.1", "1::2::3")]
    [InlineData("uri", "urn:isbn:0451450523", "/orders/7")]
    [InlineData("uri-reference", "../a?b=%20#c", "a b")]
    [InlineData("iri", "https://bücher.example/ä", "bücher")]
    [InlineData("iri-reference", "ä#ö", "a\\b")]
    [InlineData("uri-template", "/orders/{id}{?page}", "/orders/{id")]
    [InlineData("uuid", "2EB8AA08-AA98-11EA-B4AA-73B441D16380", "cedar")]
    [InlineData("json-pointer", "/a~1b/0", "/a~")]
    [InlineData("relative-json-pointer", "1#", "01/a")]
    [InlineData("byte", "YQ==", "YQ")]
    public void A_string_that_breaks_its_format_matches_with_a_warning(string format, string kept, string broken)
    {
        var schema = Import($$"""{"format": "{{format}}"}""");

        var doubted = schema.Check(Schema.Quoted(broken));

        Assert.True(doubted.IsMatch);
        Assert.Contains($"breaks the format \"{format}\"", Assert.Single(doubted.Warnings));
        Assert.Empty(schema.Check(Schema.Quoted(kept)).Warnings);
    }

    [Fact]
    public void One_warning_names_the_first_place_and_counts_the_others()
    {
        var schema = Import("""{"items": {"properties": {"id": {"type": ["string", "null"], "format": "uuid"}}}}""");

        var result = schema.Check("""[{"id": null}, {"id": "a"}, {"id": "b"}, {"id": "c"}]""");

        Assert.Equal(
            "schema:1:62: The value at $[1].id breaks the format \"uuid\": it is not a UUID. The same goes for 2 more. "
            + "Mend the value, or remove the \"format\".",
            Assert.Single(result.Warnings));
    }

    [Theory]
    [InlineData("""{"type": "string", "format": "postcode"}""", "\"a\"")]
    [InlineData("""{"format": "uuid"}""", "1")]
    [InlineData("""{"anyOf": [{"type": "string", "format": "uuid"}, {"type": "string", "format": "date"}]}""", "\"2030-01-31\"")]
    [InlineData("""{"anyOf": [{"format": "uuid", "minLength": 1}, {"format": "date"}]}""", "\"2030-01-31\"")]
    [InlineData("""{"anyOf": [{"type": "string", "format": "uuid"}, {"type": "string"}]}""", "\"a\"")]
    [InlineData("""{"oneOf": [{"format": "uuid", "minLength": 9}, {"const": "a"}]}""", "\"a\"")]
    [InlineData("""{"if": {"format": "uuid"}, "then": {"minLength": 1}, "not": {"format": "date", "minLength": 9}}""", "\"a\"")]
    [InlineData("""{"contains": {"format": "date"}}""", """["a", "2030-01-31"]""")]
    public void A_format_that_does_not_apply_is_silent(string text, string json)
    {
        var result = Import(text).Check(json);

        Assert.True(result.IsMatch);
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("""{"anyOf": [{"type": "string", "format": "uuid"}, {"type": "null"}]}""", "\"a\"")]
    [InlineData("""{"$ref": "#a", "$defs": {"a": {"if": true, "then": {"format": "uuid"}}}}""", "\"a\"")]
    [InlineData("""{"propertyNames": {"format": "uuid"}}""", """{"a": 1}""")]
    [InlineData("""{"patternProperties": {"a": {"format": "uuid"}}}""", """{"a": "b"}""")]
    [InlineData("""{"contains": {"format": "uuid"}}""", """["a"]""")]
    [InlineData("""{"anyOf": [{"properties": {"a": true}}], "unevaluatedProperties": {"format": "uuid"}}""", """{"b": "c"}""")]
    public void A_format_counts_wherever_its_schema_does_and_in_its_export(string text, string json)
    {
        var schema = Import(text);

        Assert.Single(schema.Check(json).Warnings);
        Assert.Single(Import(schema.ToJsonSchema()).Check(json).Warnings);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_sample_has_its_format(string format) => AssertSamplesKeepFormats($$"""{"format": "{{format}}"}""");

    [Theory]
    [InlineData("""{"type": "string", "format": "uri", "pattern": "^ftp://"}""")]
    [InlineData("""{"type": "string", "format": "email", "pattern": "^[a-z]+@corp[.]example$"}""")]
    [InlineData("""{"type": "string", "format": "email", "maxLength": 14}""")]
    [InlineData("""{"type": "array", "items": {"type": "string", "format": "uuid"}, "uniqueItems": true, "minItems": 20}""")]
    public void A_sample_has_its_format_beside_other_keywords(string text) => AssertSamplesKeepFormats(text);

    [Fact]
    public void A_format_that_cannot_be_kept_does_not_stop_a_sample()
    {
        var schema = Import("""{"type": "string", "format": "uuid", "maxLength": 3}""");

        Assert.True(schema.IsMatch(schema.Sample(seed: 1)));
    }

    private static void AssertSamplesKeepFormats(string text)
    {
        var schema = Import(text);
        foreach (var seed in Enumerable.Range(0, 10))
        {
            var sample = schema.Sample(seed);
            Assert.Contains('"', sample);
            Assert.Empty(schema.Check(sample).Warnings);
        }
    }
}
