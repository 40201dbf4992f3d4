namespace JsonLite.Tests.Conversions;

public class LiteExportTests
{
    [Theory]
    [InlineData("""{"!additionalProperties": "bool:False"}""", """{"a": false}""", """{"a": true}""")]
    [InlineData("""{"!anyOf": ["regex:a ", "int"]}""", "\"a \"", "\"ab\"")]
    [InlineData("""{"!anyOf": ["str:a,b", "int"]}""", "\"a,b\"", "\"a\"")]
    [InlineData("""{"!anyOf": ["regex:a'", "regex:b'"]}""", "\"b'\"", "\"regex:b'\"")]
    [InlineData("\"datetime:%H\\\\|%M\"", "\"10|30\"", "\"10\"")]
    [InlineData("""{"a": "str|absent", "!required": ["a"]}""", """{"a": ""}""", "{}")]
    [InlineData("""{"a": {"!type": "string", "!anyOf": ["str", "absent"]}}""", """{"a": ""}""", "{}")]
    [InlineData("""{"!defs": {"a": "int"}, "!allOf": [[{"!ref": "#a"}]]}""", "[1]", "[]")]
    public void Text_and_absence_keep_their_meaning(string dsl, string match, string mismatch)
    {
        var lite = LiteSchema.Parse(LiteSchema.Parse(dsl, Dialect.Dsl).ToLite());

        Assert.True(lite.IsMatch(match));
        Assert.False(lite.IsMatch(mismatch));
    }

    [Fact]
    public void A_validator_keeps_its_argument_and_the_type_of_its_field()
    {
        var options = new SchemaOptions().WithRule("is", value => value.Value.ToString() == value.Argument ? null : "differs");
        const string Text = """{"a": {"#type": "string", "#validator": "is:1"}, "b": {"#type": "is:x|y"}}""";
        var fields = LiteSchema.Parse(Text, Dialect.Fields, options);

        var lite = LiteSchema.Parse(fields.ToLite(), Dialect.Lite, options);

        Assert.True(lite.IsMatch("""{"a": "1", "b": "x|y"}"""));
        Assert.False(lite.IsMatch("""{"a": 1}"""));
        Assert.False(lite.IsMatch("""{"a": "2"}"""));
    }

    [Fact]
    public void A_custom_rule_that_hides_a_built_in_one_is_not_named_for_it()
    {
        var options = new SchemaOptions().WithRule("str", _ => null);

        Assert.Equal("""{ "!type": "string" }""", LiteSchema.Parse("""{"!type": "str"}""", Dialect.Lite, options).ToLite());
    }

    [Fact]
    public void A_file_of_definitions_stays_one()
    {
        var schema = LiteSchema.Parse("""{"!defs": {"id": "uuid"}}""", Dialect.Dsl);

        Assert.Equal("""{ "!defs": { "id": { "!is": "uuid" } } }""", schema.ToLite());
    }

    [Fact]
    public void A_format_that_a_custom_rule_hides_is_refused_by_its_own_name()
    {
        var options = new SchemaOptions().WithRule("id", basedOn: "uuid", _ => null).WithRule("uuid", _ => null);
        var schema = LiteSchema.Parse("""{"a": {"#type": "string", "#validator": "id"}}""", Dialect.Fields, options);

        var error = Assert.Throws<SchemaException>(schema.ToLite);

        Assert.Contains("The rule \"uuid\" cannot be written in lite", error.Message);
    }
}
