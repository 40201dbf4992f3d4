using JsonLite.Tests.Schemas;
using static JsonLite.Tests.JsonSchemas.Imported;

namespace JsonLite.Tests.JsonSchemas;

public class DraftTests
{
    [Theory]
    [InlineData(Four, """{"minimum": 1, "exclusiveMinimum": true}""", "1.5", "1")]
    [InlineData(Four, """{"maximum": 1, "exclusiveMaximum": false}""", "1", "1.5")]
    [InlineData(Four, """{"type": "integer", "minimum": 1}""", "1", "1.0")]
    [InlineData(Four, """{"const": 1, "contains": {}, "type": "array"}""", "[]", "1")]
    [InlineData(Four, """{"items": {"$ref": "#a"}, "definitions": {"b": {"id": "#a", "enum": [1, 1]}}}""", "[1]", "[2]")]
    [InlineData(Six, """{"type": "integer", "exclusiveMinimum": 1}""", "2.0", "1")]
    [InlineData(Six, """{"if": true, "then": false, "propertyNames": {"maxLength": 1}}""", """{"a": 1}""", """{"ab": 1}""")]
    [InlineData(Seven, """{"contains": {"const": 1}, "minContains": 2}""", "[1]", "[2]")]
    [InlineData(Of2019, """{"items": [{"const": 1}], "unevaluatedItems": false}""", "[1]", "[1, 1]")]
    [InlineData(Of2019, """{"prefixItems": [false], "maxItems": 1}""", "[1]", "[1, 1]")]
    [InlineData(Of2019, """{"contains": {"const": 1}, "unevaluatedItems": {"minimum": 1}}""", "[1, 2]", "[1, 0]")]
    [InlineData(Of2020, """{"contains": {"const": 0}, "unevaluatedItems": {"minimum": 1}}""", "[0, 2]", "[0, -1]")]
    [InlineData(Of2020, """{"contains": {"const": 1}, "minContains": 2, "maxContains": 3}""", "[1, 2, 1]", "[1, 2]")]
    [InlineData(Of2020, """{"contains": {"const": 1}, "minContains": 0, "maxContains": 1}""", "[]", "[1, 1]")]
    public void Each_draft_has_its_own_keywords(string draft, string text, string valid, string invalid) =>
        Import(draft, text).AssertTellsApart(valid, invalid);

    [Theory]
    [InlineData("http://json-schema.org/draft-04/schema")]
    [InlineData("https://json-schema.org/draft-04/schema#")]
    [InlineData("http://json-schema.org/draft-04/hyper-schema#")]
    [InlineData("https://www.json-schema.org/draft/draft-04/schema/")]
    public void A_draft_is_known_however_its_address_is_spelt(string address) =>
        Import(address, """{"type": "integer"}""").AssertTellsApart("1", "1.0");

    [Theory]
    [InlineData("""{"type": "object", "patternProperties": {"(": {}}}""")]
    [InlineData("""{"type": "object", "patternProperties": {"(": {"format": "uuid"}}}""")]
    [InlineData("""
        {"type": "object", "patternProperties": {"(": true},
         "additionalProperties": true, "unevaluatedProperties": false}
        """)]
    public void A_broken_regex_for_keys_is_a_warning_where_it_decides_nothing(string text)
    {
        var schema = Import(text);

        schema.AssertTellsApart("""{"a": 1}""", "1");
        Assert.Contains("The regex \"(\" is not valid", Assert.Single(schema.Warnings));
    }

    [Theory]
    [InlineData("""{"patternProperties": {"(": {"type": "string"}}}""")]
    [InlineData("""{"patternProperties": {"(": {}}, "additionalProperties": false}""")]
    [InlineData("""{"patternProperties": {"(": {}}, "unevaluatedProperties": false}""")]
    public void A_broken_regex_for_keys_is_an_error_where_it_could_decide(string text) =>
        Assert.Contains("is not valid", Schema.Refusal(() => Import(text)));

    [Fact]
    public void A_keyword_with_a_prefix_of_some_tool_is_no_misspelling() =>
        Assert.Empty(Import("""{"type": "string", "tsType": "Name", "tsAdditionalProperties": false}""").Warnings);

    [Fact]
    public void A_schema_that_notes_a_version_of_OpenAPI_is_no_description()
    {
        var schema = Import("""{"openapi": "3.0.3", "required": ["a"], "properties": {"a": {"writeOnly": true}}}""");

        schema.AssertTellsApart("""{"a": 1}""", "{}");
    }

    [Fact]
    public void A_subschema_may_have_a_draft_of_its_own()
    {
        var schema = Import(Of2020, $$$"""{"items": {"$schema": "{{{Four}}}", "minimum": 1, "exclusiveMinimum": true}}""");

        schema.AssertTellsApart("[2]", "[1]");
    }

    [Theory]
    [InlineData("""{"a": 1, "x-b": "c"}""", """{"a": 1, "x-b": 2}""")]
    [InlineData("""{"a": 1, "x-b": "c", "x-listed": "d"}""", """{"a": 1, "x-b": "c", "x-listed": "de"}""")]
    [InlineData("""{"a": 1, "x\u002db": "c"}""", """{"a": 1, "x-b": "c", "x-listed": 1}""")]
    [InlineData("""{"a": 1, "x-b": "c", "d": 2}""", """{"a": 1, "x-b": "c", "d": "e"}""")]
    [InlineData("""{"a": 1, "x-b": "c"}""", """{"a": "1", "x-b": "c"}""")]
    public void A_pattern_applies_to_every_key_that_it_matches_and_to_no_other(string valid, string invalid)
    {
        var schema = Import("""
            {
              "properties": {"x-listed": {"maxLength": 1}},
              "patternProperties": {"^x-": {"type": "string"}},
              "additionalProperties": {"type": "integer"},
              "required": ["a", "x-b"]
            }
            """);

        schema.AssertTellsApart(valid, invalid);
        LiteSchema.Parse(schema.ToLite()).AssertTellsApart(valid, invalid);
        Import(schema.ToJsonSchema()).AssertTellsApart(valid, invalid);
    }

    [Fact]
    public void Keys_keep_their_own_verdicts_once_outcomes_are_remembered()
    {
        var levels = Enumerable.Range(0, 30).Select(level =>
            $$"""  "d{{level}}": {"allOf": [{"$ref": "#d{{level + 1}}"}, {"$ref": "#d{{level + 1}}"}]},""");
        var schema = Import($$$"""
            {"$defs": { {{{string.Concat(levels)}}} "d30": {"maxLength": 1}}, "$ref": "#d0", "propertyNames": {"$ref": "#d0"}}
            """);

        schema.AssertTellsApart("""{"a": 1, "\n": 1}""", """{"a": 1, "bc": 1}""");
        Assert.False(schema.Takes("""{"\t": 1, "\n\n": 1}"""));
    }

    [Theory]
    [InlineData(Of2019, "\"$recursiveAnchor\": true", "\"$recursiveRef\": \"#\"")]
    [InlineData(Of2020, "\"$dynamicAnchor\": \"node\"", "\"$dynamicRef\": \"#node\"")]
    public void A_dynamic_reference_means_what_the_way_to_it_says(string draft, string anchor, string reference)
    {
        var schema = Import(draft, $$"""
            {
              "properties": {"open": {"$ref": "urn:example:tree"}, "closed": {"$ref": "urn:example:closed"} },
              "$defs": {
                "tree": {"$id": "urn:example:tree", {{anchor}}, "properties": {"child": { {{reference}} } } },
                "closed": {"$id": "urn:example:closed", {{anchor}}, "$ref": "urn:example:tree", "unevaluatedProperties": false}
              }
            }
            """);

        schema.AssertTellsApart("""{"open": {"child": {"a": 1}}}""", """{"closed": {"child": {"a": 1}}}""");
        Import(schema.ToJsonSchema()).AssertTellsApart("""{"closed": {"child": {}}}""", """{"closed": {"child": {"a": 1}}}""");
    }

    [Fact]
    public void A_broken_definition_is_a_warning_until_something_uses_it()
    {
        const string Definitions = """ "$defs": {"bad": {"type": "strnig"}, "far": {"$ref": "#/$defs/bad"}, "good": {"const": 1}}""";

        var schema = Import($$"""{"$ref": "#/$defs/good", {{Definitions}} }""");

        schema.AssertTellsApart("1", "2");
        Assert.Equal(
            "schema:1:53: Unknown type \"strnig\". Did you mean \"string\"? "
            + "The schema loads all the same, because it does not use the definition that needs this.",
            Assert.Single(schema.Warnings));
        Assert.Throws<SchemaException>(() => Import($$"""{"$ref": "#/$defs/far", {{Definitions}} }"""));
    }

    [Theory]
    [InlineData("Required", "required")]
    [InlineData("min_length", "minLength")]
    [InlineData("additional-properties", "additionalProperties")]
    [InlineData("Not", "not")]
    public void A_keyword_in_another_style_is_a_warning(string written, string meant) =>
        Assert.EndsWith($"Did you mean \"{meant}\"?", Assert.Single(Import($$"""{"type": "object", "{{written}}": 1}""").Warnings));

    [Theory]
    [InlineData(@"^\h[\i\d]\.$", "hi.", "h..")]
    [InlineData(@"^[\u0020-\uD7FF\uD800\uDBFF-\uDC00\uDFFF\t]+$", "a\t", "\n")]
    [InlineData(@"^[\uD800^a-\uDBFF]$", "^", "A")]
    [InlineData(@"^[^a\uD800-\uDFFF]$|\uD83D", "😀", "ab")]
    [InlineData(@"^\p{ASCII}\P{ASCII}[\p{Graph}\x20]$", "aä ", "aa ")]
    [InlineData(@"^\p{General_Category=Currency_Symbol}[\P{gc=Letter}]\p{Decimal_Number}$", "€-1", "€a1")]
    public void A_regex_may_have_the_quirks_that_other_validators_take(string pattern, string valid, string invalid)
    {
        var schema = Import($$"""{"type": "string", "pattern": {{Schema.Quoted(pattern)}} }""");

        LiteSchema[] forms = [schema, LiteSchema.Parse(schema.ToLite()), Import(schema.ToJsonSchema())];

        Assert.All(forms, form => form.AssertTellsApart(Schema.Quoted(valid), Schema.Quoted(invalid)));
        Assert.True(schema.IsMatch(schema.Sample(seed: 1)));
    }

    [Fact]
    public void A_pointer_may_lack_its_first_slash() =>
        Import("""{"$ref": "#definitions/a", "definitions": {"a": {"const": 1}}}""").AssertTellsApart("1", "2");

    [Fact]
    public void An_id_on_each_subschema_does_not_hide_the_definitions()
    {
        var schema = Import(Four, """
            {"properties": {"a": {"id": "a", "items": {"$ref": "#/definitions/one"}}, "b": {"id": "a"}}, "definitions": {"one": {"enum": [1]}}}
            """);

        schema.AssertTellsApart("""{"a": [1]}""", """{"a": [2]}""");
    }

    [Fact]
    public Task The_new_keywords_explain_themselves()
    {
        var schema = Import("""
            {
              "properties": {
                "labels": {"patternProperties": {"^x-": {"type": "string"}}, "additionalProperties": false},
                "prices": {"propertyNames": {"pattern": "^[A-Z]{3}$"}},
                "roles": {"contains": {"const": "owner"}, "maxContains": 1},
                "payments": {"items": {"$ref": "#/$defs/payment"}}
              },
              "$defs": {
                "payment": {
                  "properties": {"amount": {"type": "number"}},
                  "oneOf": [
                    {"properties": {"kind": {"const": "card"}, "last4": {"type": "string"}}},
                    {"properties": {"kind": {"const": "transfer"}, "iban": {"type": "string"}}}
                  ],
                  "unevaluatedProperties": false
                }
              }
            }
            """);

        return Verify(schema.Check("""
            {
              "labels": {"x-a": 1, "b": "c"},
              "prices": {"EUR": 1, "dollar": 2},
              "roles": ["owner", "owner"],
              "payments": [{"kind": "card", "iban": "x", "amuont": 1}, {"kind": "card", "last4": 1, "debug": true}]
            }
            """).ToString());
    }

    [Theory]
    [InlineData("""{"contains": true, "minContains": 2}""", "schema:1:2: The rule \"minContains\"")]
    [InlineData("""{"unevaluatedItems": false, "contains": {"const": 1}}""", "schema:1:2: The rule \"unevaluatedItems\"")]
    public void Lite_refuses_by_name_what_it_cannot_say(string text, string start) =>
        Assert.StartsWith($"{start} cannot be written in lite", Assert.Throws<SchemaException>(Import(text).ToLite).Message);

    [Fact]
    public void A_MongoDB_filter_refuses_unevaluated_keys_that_differ_between_documents()
    {
        var schema = Import("""{"unevaluatedProperties": false, "anyOf": [{"properties": {"a": true}}, true]}""");

        var refusal = Assert.Throws<SchemaException>(schema.ToMongoFilter);

        Assert.StartsWith("schema:1:2: The rule \"unevaluatedProperties\" cannot be part of", refusal.Message);
    }

    [Theory]
    [InlineData("""{"patternProperties": {"^x-[0-9]$": {"type": "integer"}}, "additionalProperties": false, "minProperties": 5}""")]
    [InlineData("""{"propertyNames": {"pattern": "^[A-Z]{3}$"}, "properties": {"a": {"const": 1}}, "minProperties": 4}""")]
    [InlineData("""{"items": {"type": "boolean"}, "contains": {"const": true}, "minContains": 3, "maxContains": 3, "minItems": 20}""")]
    [InlineData("""{"anyOf": [{"properties": {"a": true}}, {"required": ["b"]}], "minProperties": 1, "unevaluatedProperties": false}""")]
    [InlineData("""{"type": "object", "not": {"patternProperties": {"^x-": {"type": "string"}}}}""")]
    [InlineData("""{"type": "object", "not": {"propertyNames": {"maxLength": 12}}}""")]
    public void A_sample_meets_the_new_keywords(string text)
    {
        var schema = Import(text);

        foreach (var seed in Enumerable.Range(0, 10))
        {
            var sample = schema.Sample(seed);
            Assert.Contains(sample[0], "[{");
            Assert.True(schema.IsMatch(sample));
        }
    }

    [Fact]
    public void In_the_DSL_a_pattern_opens_an_object_to_its_keys_alone()
    {
        var schema = Schema.Dsl("""
            {"id": "int", "!patternProperties": {"^x-": "str"}, "!required": ["x-a"], "!propertyNames": "str:3"}
            """);

        schema.AssertTellsApart("""{"id": 1, "x-a": "b"}""", """{"id": 1, "x-a": "b", "c": "d"}""");
        Assert.False(schema.Takes("""{"id": 1, "x-a": "b", "x-cd": "e"}"""));
        Assert.False(schema.Takes("""{"id": 1}"""));
    }
}
