using System.Globalization;
using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

/// <summary>The corners. The plain use of each rule is in the docs' tables and in Cases/.</summary>
public class RuleTests
{
    private static readonly string[] OneOfEachType = ["null", "true", "2", "2.5", "\"a\"", "[2]", """{"a": 2}"""];

    [Theory]
    [InlineData("""{"!minimum": 0}""", "2 2.5")]
    [InlineData("""{"!exclusiveMaximum": 9}""", "2 2.5")]
    [InlineData("""{"!multipleOf": 0.5}""", "2 2.5")]
    [InlineData("""{"!minLength": 0}""", "\"a\"")]
    [InlineData("""{"!maxLength": 1e30}""", "\"a\"")]
    [InlineData("""{"!pattern": ""}""", "\"a\"")]
    [InlineData("""{"!length": 1}""", "\"a\" [2] {\"a\": 2}")]
    [InlineData("""{"!items": null}""", "[2]")]
    [InlineData("""{"!prefixItems": [null]}""", "[2]")]
    [InlineData("""{"!minItems": 0}""", "[2]")]
    [InlineData("""{"!contains": null}""", "[2]")]
    [InlineData("""{"!uniqueItems": false}""", "[2]")]
    [InlineData("""{"!unordered": [null]}""", "[2]")]
    [InlineData("""{"!properties": {}}""", """{"a": 2}""")]
    [InlineData("""{"!required": []}""", """{"a": 2}""")]
    [InlineData("""{"!additionalProperties": true}""", """{"a": 2}""")]
    [InlineData("""{"!maxProperties": 9}""", """{"a": 2}""")]
    [InlineData("""{"!type": ["integer", "null"], "!minimum": 0}""", "2")]
    [InlineData("""{"!not": null}""", "")]
    public void A_rule_about_one_type_rejects_the_others(string schema, string taken) =>
        Assert.Equal(taken, string.Join(' ', OneOfEachType.Where(Lite(schema).Takes)));

    [Theory]
    [InlineData("""{"a": {"!not": 1}}""", """{"a": 2}""", "{}")]
    [InlineData("""{"a": {"!not": {"!empty": true}}}""", """{"a": null}""", "{}")]
    [InlineData("""{"a": {"!if": 1, "!then": 1}}""", """{"a": 2}""", "{}")]
    [InlineData("""{"a": {"!is": "str|absent", "!minLength": 1}}""", """{"a": "x"}""", "{}")]
    [InlineData("""{"a": {"!is": "int|absent"}, "!required": ["a"]}""", """{"a": 1}""", "{}")]
    [InlineData("""{"a": {"!ref": "#a"}, "!defs": {"a": {"!is": "int|absent"}}}""", "{}", """{"a": null}""")]
    [InlineData("""{"a": {"!minimum": 1}, "!properties": {"a": {"!maximum": 2}}}""", """{"a": 2}""", """{"a": 3}""")]
    [InlineData("""{"a": {"!minimum": 1}, "!properties": {"a": {"!maximum": 2}}}""", """{"a": 1}""", "{}")]
    [InlineData("""{"!required": ["a"], "!additionalProperties": 1}""", """{"a": 1}""", """{"a": 2}""")]
    [InlineData("""{"!properties": {"!type": 1}}""", """{"!type": 1}""", """{"!type": 2}""")]
    [InlineData("""{"...": 1}""", """{"...": 1, "a": 2}""", """{"a": 1}""")]
    [InlineData("""[1, "..."]""", """[1, "..."]""", "[1, 1]")]
    [InlineData("""{"!oneOf": [1, 1.0, 2]}""", "2", "1")]
    [InlineData("""{"!oneOf": [{"!type": "int"}, {"!type": "number"}]}""", "1.5", "1")]
    [InlineData("""{"!anyOf": [1, 2], "!or": [2, 3]}""", "2", "3")]
    [InlineData("""{"!enum": [{"!type": "int"}, [null]]}""", """{"!type": "int"}""", "[1]")]
    [InlineData("""{"!prefixItems": [1], "!items": {"!empty": true}}""", "[]", "[1, false]")]
    [InlineData("""{"!unordered": [1, 1, 2]}""", "[1, 2, 1]", "[1, 2, 2]")]
    [InlineData("""{"!uniqueItems": true}""", """[1, true, "1", [1, 2], [2, 1]]""", """["é", "\u00e9"]""")]
    [InlineData("""{"!minLength": 2}""", "\"e\\u0301\"", "\"\\ud83d\\ude00\"")]
    public void A_lite_schema_tells_the_two_apart(string schema, string match, string mismatch)
    {
        Assert.True(Lite(schema).Takes(match));
        Assert.False(Lite(schema).Takes(mismatch));
    }

    [Theory]
    [InlineData("{}", "{}", """{"a": 1}""")]
    [InlineData("""{"!type": "object"}""", """{"a": 1}""", "[]")]
    [InlineData("""{"a": "int", "!properties": {"b": "int"}}""", """{"a": 1}""", """{"a": 1, "c": 1}""")]
    [InlineData("""{"a": "int", "!additionalProperties": true}""", """{"a": 1, "c": null}""", """{"c": 1}""")]
    [InlineData("""{"...": "int", "!required": ["a"]}""", """{"a": 1}""", """{"a": "1"}""")]
    [InlineData("""{"!enum": ["int"]}""", "\"int\"", "1")]
    [InlineData("""["str", "int|absent"]""", """["a"]""", """["a", null]""")]
    [InlineData("""["str|absent", "int"]""", """["a", 1]""", "[1]")]
    [InlineData("\"int:1:5|int:7:9\"", "7", "6")]
    [InlineData("\"int:0\"", "-0", "0.0")]
    [InlineData("\"str:0\"", "\"\"", "\"0\"")]
    [InlineData("\"str:-1\"", "\"-1\"", "\"\"")]
    [InlineData("\"str:٣\"", "\"٣\"", "\"a\"")]
    [InlineData("\"enum:a\\\\,b, c:d |null\"", "\"a,b\"", "\"a\"")]
    [InlineData("\"enum:true,null\"", "\"null\"", "null")]
    public void A_DSL_schema_tells_the_two_apart(string schema, string match, string mismatch)
    {
        Assert.True(Dsl(schema).Takes(match));
        Assert.False(Dsl(schema).Takes(mismatch));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    public void Culture_does_not_matter(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        const string Rules = """
            [
              "number:-1.5:2.5",
              "regex:(?i)title",
              "datetime:%A %d %B %Y",
              "python:re.match('(?i)ti', value[0]) and str(value[1]) == '-1.5'"
            ]
            """;
        var schema = Dsl(Rules, new SchemaOptions().WithPython());

        Assert.True(schema.Takes("""[2.5, "TITLE", "FRIDAY 30 APRIL 2021", ["TI", -1.5]]"""));
        Assert.Equal("$[0]: expected a number from -1.5 to 2.5, found 25", schema.Faults("[25]")[0]);
    }
}
