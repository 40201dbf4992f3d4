using JsonLite.Dialects;
using JsonLite.Dialects.Dsl;
using JsonLite.Dialects.Lite;
using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public class SchemaErrorTests
{
    private static readonly string[] WrongLite =
    [
        """{"!minimun": 1}""",
        """{"!const": 1}""",
        """{"!important": 1}""",
        """{"!": 1}""",
        """{"!type": "itn"}""",
        """{"!type": "uuid"}""",
        """{"!type": "thing"}""",
        """{"!type": []}""",
        """{"!type": ["string", null]}""",
        """{"!enum": []}""",
        """{"!enum": "a"}""",
        """{"!maximum": "2"}""",
        """{"!exclusiveMinimum": true}""",
        """{"!minimum": 2, "!maximum": 1}""",
        """{"!minimum": 0, "!exclusiveMinimum": 7, "!maximum": 5}""",
        """{"!multipleOf": 0}""",
        """{"!length": -1}""",
        """{"!minLength": 1.5}""",
        """{"!minItems": 2, "!maxItems": 1}""",
        """{"!maxProperties": null}""",
        """{"!properties": []}""",
        """{"!required": true}""",
        """{"!required": [1]}""",
        """{"!prefixItems": {}}""",
        """{"!unordered": 1}""",
        """{"!uniqueItems": 1}""",
        """{"!anyOf": []}""",
        """{"!oneOf": {}}""",
        """{"!allOf": null}""",
        """{"!empty": false}""",
        """{"!empty": "false"}""",
        """{"!if": 1}""",
        """{"!else": 1}""",
        """{"!is": 1}""",
        """{"!is": "uiid"}""",
        """{"!pattern": 1}""",
        """{"!pattern": "a(b"}""",
        """{"!pattern": "\\uD83D"}""",
        """{"!defs": []}""",
        """{"!ref": ""}""",
        """{"!ref": "#a"}""",
        """{"!ref": "#mony", "!defs": {"money": 1}}""",
        """{"!ref": "#/$defs/a", "!defs": {"a": 1, "b": 2}}""",
        """{"!ref": "a", "!defs": {"a": 1}}""",
        """{"!ref": "https://schemas.example/a.jsl"}""",
        """{"!defs": {"a": 1}, "b": {"!defs": {"a": 2}}}""",
    ];

    private static readonly string[] WrongDslRules =
    [
        "itn", "Int", "string", "list", "object", "paid", "42", "str:paid|pending", "", "int|",
        "int:", "int::", "int:1:2:3", "int:a", "int:5:1", "float:1,5", "int:+1",
        "str:99999999999", "bool:yes", "empty", "empty:lsit", "enum", "enum:a,,b", "regex:", "regex:[", "uuid:4", "null:",
        "date:%Y", "datetime:", "datetime:%Y%", "datetime:%Q", "datetime:yyyy-MM-dd", "datetime:%m %m", "datetime:%Y-W%V",
        "python:True", "regex:a|python:True",
    ];

    private static readonly string[] WrongDsl =
    [
        .. WrongDslRules.Select(rule => $"\"{rule}\""),
        "null",
        """["..."]""",
        """["int", "...", "str"]""",
        """{"...": "..."}""",
        """{"...": "int", "!additionalProperties": false}""",
        """{"a": "int", "!required": ["b"]}""",
    ];

    private static readonly string[] WrongFields =
    [
        "\"string\"",
        "{}",
        """{"type": "string"}""",
        """{"#type": 1}""",
        """{"#type": "strnig"}""",
        """{"#type": "postcode"}""",
        """{"#type": "string", "#validator": "in_stock"}""",
        """{"#type": "string", "#requird": true}""",
        """{"#type": "string", "#colour": 1}""",
        """{"#type": "string", "required": true}""",
        """{"#type": "string", "zip": {"#type": "string"}}""",
        """{"#type": "string", "#required": "yes"}""",
        """{"#type": "string", "#min_value": 1}""",
        """{"#type": "integer", "#max_length": 1}""",
        """{"#type": "string", "#options": ["a"]}""",
        """{"#type": "integer", "#min_value": 2, "#max_value": 1}""",
        """{"#type": "list", "#min_length": 2, "#max_length": 1}""",
        """{"#type": "enum"}""",
        """{"#type": "enum", "#options": []}""",
        """{"#type": "enum", "#options": {}}""",
        """{"#type": "enum", "#options": {"card": {}}}""",
        """{"#type": "list", "#items": "string"}""",
        """{"#type": "list", "#items": {"#type": "string", "#required": 1}}""",
        """{"#type": "list", "#items": {"#type": "enum", "#options": {"card": {}}}}""",
    ];

    public static TheoryData<string> LiteRules => [.. LiteNames.Rules];

    public static TheoryData<string> DslRules => [.. DslNames.All];

    [Fact]
    public Task Lite_errors_say_where_and_what_to_do() => Verify(Messages(WrongLite, text => Lite(text)));

    [Fact]
    public Task DSL_errors_say_where_and_what_to_do() => Verify(Messages(WrongDsl, text => Dsl(text)));

    [Fact]
    public Task Fields_errors_say_where_and_what_to_do() =>
        Verify(Messages(WrongFields, text => Fields($$"""{"a": {{text}} }""")));

    [Theory]
    [InlineData("""{"!anyOf": [1, @]}""")]
    [InlineData("""{"!if": 1, "!then": 1, "!else": @}""")]
    [InlineData("""{"!defs": {"unused": @}, "!type": "int"}""")]
    [InlineData("""{"!properties": {"a": {"!not": {"!contains": @}}}}""")]
    [InlineData("""{"!maxItems": 0, "!items": {"!additionalProperties": @}}""")]
    public void An_error_is_found_in_a_branch_that_no_document_reaches(string branch)
    {
        Assert.Null(Record.Exception(() => Dsl(branch.Replace("@", "1"))));
        Assert.All(WrongLite, wrong => Refusal(() => Lite(branch.Replace("@", wrong))));
        Assert.All(WrongDsl, wrong => Refusal(() => Dsl(branch.Replace("@", wrong))));
    }

    [Theory]
    [MemberData(nameof(LiteRules))]
    public void A_misspelt_lite_rule_gets_its_spelling(string rule)
    {
        var misspelt = rule + rule[^1];

        var message = Refusal(() => Lite($$"""{"{{misspelt}}": 1}"""));

        Assert.Contains($"Did you mean \"{rule}\"?", message);
    }

    [Theory]
    [MemberData(nameof(DslRules))]
    public void A_misspelt_DSL_rule_gets_its_spelling(string rule)
    {
        var misspelt = rule + rule[^1];

        var message = Refusal(() => Rule(misspelt));

        Assert.Contains($"Did you mean \"{rule}\"?", message);
    }

    [Fact]
    public void An_error_has_its_file_line_and_column_in_characters()
    {
        using var folder = new TempFolder();
        var file = folder.Write("order.jsd", "{\r\n  // a comment\r\n  \"größe😀\": \"itn\"\r\n}");

        var error = Assert.Throws<SchemaException>(() => LiteSchema.Load(file));

        Assert.Equal((file, 3, 13), (error.File, error.Line, error.Column));
    }

    private static string Messages(string[] schemas, Func<string, LiteSchema> load) =>
        string.Join('\n', schemas.Select(schema => $"{schema}\n    {Refusal(() => load(schema))}"));
}
