namespace JsonLite.Tests.Conversions;

public class ImportTests
{
    private const string Draft7 = """ "$schema": "http://json-schema.org/draft-07/schema#" """;

    private static LiteSchema Import(string text) => LiteSchema.Parse(text, Dialect.JsonSchema);

    [Theory]
    [InlineData("""{"type": "integer"}""", "1.0", "1.5")]
    [InlineData("""{"type": ["integer", "null"], "maximum": 2}""", "null", "3")]
    [InlineData("""{"type": ["object", "null"], "dependentRequired": {"a": ["b"]}}""", "null", "[]")]
    [InlineData("""{"minimum": 2, "minLength": 2, "required": ["a"]}""", "[]", "1")]
    [InlineData("""{"minimum": 2, "exclusiveMinimum": 2}""", "2.5", "2")]
    [InlineData("""{"maximum": 2, "exclusiveMaximum": 2}""", "1.5", "2")]
    [InlineData("""{"minItems": 2, "maxItems": 1, "minimum": 2, "maximum": 1}""", "\"a\"", "[1]")]
    [InlineData("""{"type": "string", "format": "uuid", "x-extra": {"type": 5}}""", "\"a\"", "1")]
    [InlineData("""{"properties": {"a": false}, "required": ["!b"]}""", """{"!b": null}""", """{"a": 1, "!b": 1}""")]
    [InlineData("""{"properties": {"a": {"$ref": "#"}}, "maxProperties": 1}""", """{"a": {"a": 1}}""", """{"a": {"a": 1, "b": 1}}""")]
    [InlineData("""{"$ref": "#/$defs/a~1b~0%25", "$defs": {"a/b~%": {"const": 1}}}""", "1", "2")]
    [InlineData("""{"$ref": "#/components/0", "components": [{"const": 1}]}""", "1", "2")]
    [InlineData("""{"$ref": "#one", "$defs": {"a": {"$anchor": "one", "const": 1}, "one": true}}""", "1", "2")]
    [InlineData("""{"$id": "urn:example:a", "$ref": "urn:example:b", "$defs": {"x": true, "b": {"$id": "urn:example:b", "$ref": "#/$defs/x", "$defs": {"x": {"const": 1}}}}}""", "1", "2")]
    [InlineData("""{"$ref": "#/$defs/a", "maximum": 5, "$defs": {"a": {"minimum": 1}}}""", "5", "6")]
    [InlineData("{" + Draft7 + """, "$ref": "#/definitions/a", "maximum": 5, "definitions": {"a": {"minimum": 1}}}""", "6", "0")]
    [InlineData("{" + Draft7 + """, "allOf": [{"$ref": "#one"}], "definitions": {"a": {"$id": "#one", "const": 1}}}""", "1", "2")]
    [InlineData("{" + Draft7 + """, "items": [{"const": 1}], "additionalItems": {"const": 2}}""", "[1, 2]", "[1, 1]")]
    [InlineData("{" + Draft7 + """, "items": {"const": 1}, "additionalItems": false, "prefixItems": [false]}""", "[1, 1]", "[2]")]
    [InlineData("{" + Draft7 + """, "dependencies": {"a": ["b"]}}""", """{"b": 1}""", """{"a": 1}""")]
    [InlineData("{" + Draft7 + """, "dependencies": {"a": {"maxProperties": 1}}}""", """{"b": 1, "c": 1}""", """{"a": 1, "b": 1}""")]
    [InlineData("""{"items": [{"const": 1}], "additionalItems": false}""", "[1]", "[1, 1]")]
    [InlineData("""{"propertyNames": {"type": "string", "enum": ["a"]}}""", """{"a": 1}""", """{"b": 1}""")]
    [InlineData("""{"contains": {"const": 1}, "minContains": 0, "maxContains": 0}""", "[2]", "[2, 1]")]
    [InlineData("""{"allOf": [{"properties": {"a": true}}], "unevaluatedProperties": false}""", """{"a": 1}""", """{"a": 1, "b": 1}""")]
    public void An_import_and_its_lite_give_the_verdicts_of_the_specification(string text, string valid, string invalid)
    {
        var imported = Import(text);
        var lite = LiteSchema.Parse(Import(text).ToLite());

        Assert.All([imported, lite], schema =>
        {
            Assert.True(schema.IsMatch(valid));
            Assert.False(schema.Check(invalid).IsMatch);
        });
    }

    [Fact]
    public void An_import_its_lite_and_its_export_give_the_verdicts_of_JsonSchemaNet()
    {
        var random = new RandomValues(new Random(6));
        List<bool> verdicts = [];
        foreach (var text in random.Several(1500, 1500, new RandomJsonSchemas(random).Next))
        {
            var schema = Import(text);
            var peer = new Peer(text);
            LiteSchema[] forms = [schema, Import(schema.ToJsonSchema()), .. AsLiteIfItCanBe(schema)];
            foreach (var document in random.Several(12, 12, () => random.Value()))
            {
                var expected = peer.IsValid(document);
                var message = $"{text}\nshould say {expected} of {document}";
                Assert.All(forms, form => Assert.True(form.Check(document).IsMatch == expected, message));
                verdicts.Add(expected);
            }
        }

        Assert.InRange(verdicts.Count(isValid => isValid), verdicts.Count * 0.25, verdicts.Count * 0.75);
    }

    private static LiteSchema[] AsLiteIfItCanBe(LiteSchema schema)
    {
        try
        {
            return [LiteSchema.Parse(schema.ToLite())];
        }
        catch (SchemaException refusal) when (refusal.Message.Contains("cannot be written in lite"))
        {
            Assert.Matches("unevaluated|Contains", refusal.Message);
            return [];
        }
    }

    [Theory]
    [InlineData("money.schema.json#amount")]
    [InlineData("money.schema.json#/$defs/amount")]
    [InlineData("money.schema.json")]
    public void Another_dialect_can_refer_to_it(string reference)
    {
        using var folder = new TempFolder();
        folder.Write("money.schema.json", """{"$ref": "#/$defs/amount", "$defs": {"amount": {"type": "number", "minimum": 0}}}""");

        var schema = LiteSchema.Load(folder.Write("order.jsd", $$$"""{"total": {"!ref": "{{{reference}}}"}}"""));

        Assert.True(schema.IsMatch("""{"total": 1}"""));
        Assert.False(schema.IsMatch("""{"total": -1}"""));
        Assert.False(schema.IsMatch("{}"));
    }

    [Fact]
    public void A_file_that_it_refers_to_is_JSON_Schema_whatever_its_name()
    {
        using var folder = new TempFolder();
        folder.Write("shared types/id.json", """{"definitions": {"id": {"type": "integer"}}}""");
        var file = folder.Write("a.schema.json", """
            {"$id": "urn:example:a", "items": {"$ref": "shared%20types/id.json#/definitions/id"}}
            """);

        var schema = LiteSchema.Load(file);

        Assert.True(schema.IsMatch("[1]"));
        Assert.False(schema.IsMatch("""[{"type": "integer"}]"""));
    }

    private static readonly string[] Unimportable =
    [
        """{"patternProperties": {"(": false}}""",
        """{"patternProperties": []}""",
        """{"contains": true, "minContains": -1}""",
        """{"$dynamicRef": "#a"}""",
        """{"$schema": "http://json-schema.org/draft-03/schema#"}""",
        """{"items": {"$schema": "urn:example:mine"}}""",
        """{"$ref": "urn:example:elsewhere"}""",
        """{"$ref": "https://example.com/schemas/money.json"}""",
        """{"$ref": "/money.json"}""",
        """{"$ref": "#/$defs/mony", "$defs": {"money": true}}""",
        """{"$ref": "#nowhere"}""",
        """{"$ref": "#"}""",
        """{"$ref": "#x", "$defs": {"a": {"$anchor": "x"}, "b": {"$anchor": "x", "const": 1}}}""",
        """{"$ref": 1}""",
        """{"$id": 1}""",
        "[]",
        """{"properties": {"a": "string"}}""",
        "{" + Draft7 + """, "minimum": 1, "exclusiveMinimum": true}""",
        """{"type": "int"}""",
        """{"type": []}""",
        """{"type": "string", "minimum": "1"}""",
        """{"exclusiveMinimum": true}""",
        """{"minLength": -1}""",
        """{"multipleOf": 0}""",
        """{"required": true}""",
        """{"required": [1]}""",
        """{"enum": 1}""",
        """{"anyOf": []}""",
        """{"uniqueItems": 1}""",
        """{"dependentRequired": {"a": "b"}}""",
        """{"$schema": "https://json-schema.org/draft/2020-12/schema", "items": [true]}""",
    ];

    [Fact]
    public Task What_cannot_be_imported_is_refused_by_name_and_place()
    {
        static string Refusal(string text) => Assert.Throws<SchemaException>(() => Import(text)).Message;

        var refusals = Unimportable.Select(text => $"{text}\n  {Refusal(text)}");

        return Verify(string.Join('\n', refusals));
    }

    [Fact]
    public Task A_keyword_that_has_no_effect_is_a_warning_and_an_annotation_is_not()
    {
        var schema = Import($$$"""
            {
              {{{Draft7}}}, "title": "Order", "description": "", "default": {}, "examples": [], "example": 1, "format": "a", "$comment": "",
              "readOnly": true, "deprecated": true, "nullable": true, "id": "a", "name": "a", "x-type": 1, "contentEncoding": "base64",
              "requierd": ["a"],
              "unevaluatedProperties": false,
              "items": { "$ref": "#", "minimum": 1, "description": "" },
              "additionalItems": false,
              "then": false
            }
            """);

        return Verify(string.Join('\n', schema.Warnings));
    }
}
