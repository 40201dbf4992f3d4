using System.Text.Json;

namespace JsonLite.Tests.Sampling;

public class SampleRuleTests
{
    [Theory]
    [InlineData("""{"!type": "int", "!exclusiveMinimum": 4, "!exclusiveMaximum": 6}""", "5")]
    [InlineData("""{"!type": "int", "!minimum": -5.5, "!maximum": -4.5}""", "-5")]
    [InlineData("\"float:2:2\"", "2.0")]
    [InlineData("\"int:1e3:1e3\"", "1000")]
    [InlineData("\"int:1e40:1e40\"", "10000000000000000000000000000000000000000")]
    [InlineData("\"int:9007199254740993:9007199254740993\"", "9007199254740993")]
    [InlineData("\"number:1e999999999:1e999999999\"", "1e999999999")]
    [InlineData("""{"!multipleOf": 0.1, "!exclusiveMinimum": 0.2, "!exclusiveMaximum": 0.4}""", "0.3")]
    [InlineData("""{"!allOf": [{"!multipleOf": 97}, {"!multipleOf": 8.9}, "int:1:9000"]}""", "8633")]
    [InlineData("""{"!allOf": [1, "float"]}""", "1.0")]
    [InlineData("""{"!allOf": [1e2, "int"]}""", "100")]
    [InlineData("""{"!allOf": ["enum:a,b,c", {"!not": "enum:a,c"}]}""", "\"b\"")]
    [InlineData("""{"!oneOf": ["int:0:100000", "int:0:99999"]}""", "100000")]
    [InlineData("""{"!not": {"!type": ["str", "number", "bool", "list", "dict"]}}""", "null")]
    [InlineData("""{"!is": "int", "!if": "int:0:", "!then": 123456, "!else": "str"}""", "123456")]
    public void The_only_value_is_found(string schema, string expected) =>
        Assert.All(Samples.Of(schema), sample => Assert.Equal(expected, sample));

    [Theory]
    [InlineData("""{"!exclusiveMinimum": 0, "!exclusiveMaximum": 1e-30}""")]
    [InlineData("""{"!exclusiveMinimum": 0.1, "!exclusiveMaximum": 0.1000000000000000000001}""")]
    [InlineData("""{"!exclusiveMinimum": 1e999999999, "!multipleOf": 7}""")]
    [InlineData("""{"!exclusiveMinimum": -1e-999999999, "!exclusiveMaximum": 0}""")]
    [InlineData("""{"!multipleOf": 1e-999999999, "!minimum": 1}""")]
    [InlineData("\"int:-1e999999999:1e999999999\"")]
    [InlineData("\"float::-1e400\"")]
    [InlineData("\"int:100000000000000000000:\"")]
    [InlineData("""{"!is": "float", "!multipleOf": 5}""")]
    [InlineData("""{"!minLength": 300, "!maxLength": 300}""")]
    [InlineData("""{"!length": 2}""")]
    [InlineData("""["uuid", "date", "datetime", "email", "url", "ip"]""")]
    [InlineData("""{"!is": "email", "!maxLength": 8}""")]
    [InlineData("""{"!is": "url", "!minLength": 70}""")]
    [InlineData("""{"!is": "ip", "!pattern": ":"}""")]
    [InlineData("""{"!is": "email", "!pattern": "@acme\\.test$"}""")]
    [InlineData("""["datetime:%c %z", "datetime:%G-W%V-%u", "datetime:%A %B %d %y %I:%M %p %Z", "datetime:%Y%j %U %w %f%%", "datetime:%W %x %X"]""")]
    [InlineData("""{"!items": "int:1:500", "!minItems": 500, "!uniqueItems": true}""")]
    [InlineData("""{"!items": "str:3", "!minItems": 200, "!uniqueItems": true}""")]
    [InlineData("""{"!items": {"a": "int|absent"}, "!minItems": 20, "!uniqueItems": true}""")]
    [InlineData("""{"!items": "bool|null", "!minItems": 3, "!uniqueItems": true}""")]
    [InlineData("""{"!items": "int", "!allOf": [{"!contains": 7}, {"!contains": "int:9000:"}], "!maxItems": 2}""")]
    [InlineData("""{"!allOf": [{"!contains": "int:9000:"}, {"!contains": {"!multipleOf": 1000}}], "!maxItems": 1}""")]
    [InlineData("""{"!prefixItems": ["str", "str", "str"], "!contains": "int"}""")]
    [InlineData("""{"!unordered": ["int", "str", "null"], "!prefixItems": ["str"]}""")]
    [InlineData("""{"!items": "int", "!not": {"!uniqueItems": true}}""")]
    [InlineData("""{"...": "int", "!minProperties": 100}""")]
    [InlineData("""{"a": "int|absent", "b": "int|absent", "c": "int|absent", "!length": 2}""")]
    [InlineData("""{"a": "int|absent", "b": "int|absent", "!oneOf": [{"!required": ["a"]}, {"!required": ["b"]}]}""")]
    [InlineData("""{"a": "int", "b": {"!anyOf": [{"!minItems": 2000000000}, "absent"]}}""")]
    [InlineData("""{"!type": "dict", "!not": {}}""")]
    public void Samples_match_and_vary(string schema) => AssertVary(Samples.Of(schema, seeds: 10));

    [Theory]
    [InlineData(@"^SKU-[\d]{5}$")]
    [InlineData(@"^(?:ab|cd)+?-[^\W\d_]{2,4}\.\w*$")]
    [InlineData(@"^(?<q>['x])[a-z]+\k<q>(\d)\2$")]
    [InlineData(@"^(?=.*[A-Z])(?=.*\d)(?=.*[!@#])(?!.*\s).{8,20}$")]
    [InlineData(@"^(?=.{12,14}$)[a-z]+$")]
    [InlineData(@"(?<=id-)\d+\b")]
    [InlineData(@"^[а-я]{3}\p{Lu}\u00e9\x41[^\x00-\xff]\t$")]
    [InlineData(@"^\u{1F600}[\u{1F600}-\u{1F60E}]\uD83C\uDF89$")]
    [InlineData("^[😀-😎]{2}🎉+$")]
    [InlineData(@"^[\]\\""^-]{4}a{2}{x}$")]
    [InlineData("^(((a*)*b?)*)*$")]
    [InlineData(@"^(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-((?:0|[1-9]\d*|\d*[a-zA-Z-][0-9a-zA-Z-]*)(?:\.[0-9a-z]+)*))?$")]
    public void Text_is_made_for_a_pattern(string pattern) =>
        AssertVary(Samples.Of($$"""{"!pattern": {{RandomValues.Quote(pattern)}}}"""));

    [Theory]
    [InlineData(@"(?P<n>[a-z]{2})-(?P=n)\Z")]
    [InlineData(@"(?i)[A-F]{,3}x(?#note)$")]
    [InlineData("(?x) \\d{3} # area\n - \\d{4} $")]
    [InlineData("[]ab]{3}$")]
    public void Text_is_made_for_a_Python_regex(string regex) => AssertVary(Samples.Of(RandomValues.Quote($"regex:{regex}")));

    [Theory]
    [InlineData("""{"!pattern": "^[a-z]+(-[0-9]+)*$", "!length": 200}""", 200)]
    [InlineData("""{"!pattern": "^😀+$", "!length": 3}""", 3)]
    [InlineData("""{"!pattern": "x$", "!length": 30}""", 30)]
    [InlineData("""{"!allOf": [{"!pattern": "[A-Z]"}, {"!pattern": "[0-9]"}, {"!pattern": "^\\w+$"}], "!length": 4}""", 4)]
    public void A_pattern_meets_a_length_in_code_points(string schema, int length)
    {
        var texts = Samples.Of(schema).Select(sample => JsonElement.Parse(sample).GetString());

        Assert.All(texts, text => Assert.Equal(length, text.EnumerateRunes().Count()));
    }

    [Fact]
    public void The_one_possible_alternative_of_many_is_found()
    {
        var alternatives = Enumerable.Range(0, 300).Select(kind => $$"""{"kind": {{kind}}}""");

        var samples = Samples.Of($$"""{"kind": 250, "!oneOf": {{RandomValues.List(alternatives)}}}""", seeds: 3);

        Assert.All(samples, sample => Assert.Equal("""{"kind":250}""", sample));
    }

    [Fact]
    public void An_enum_option_gets_its_sibling_and_no_other()
    {
        var schema = LiteSchema.Parse(
            """
            {"pay": {"#type": "enum", "#required": true,
                     "#options": {"card": {"last4": {"#type": "string", "#required": true}}, "cash": {}}},
             "card": {"#type": "placeholder"}, "cash": {"#type": "placeholder"}}
            """,
            Dialect.Fields);

        var keys = Samples.Of(schema).Select(KeysOf);

        Assert.Equal(["pay card", "pay cash"], keys.Distinct().Order());
    }

    [Theory]
    [InlineData("""{"name": "str", "children": [{"!ref": "#"}, "..."]}""")]
    [InlineData("""{"next": {"!anyOf": [{"!ref": "#"}, "null"]}}""")]
    [InlineData("""{"!anyOf": [[{"!ref": "#"}, {"!ref": "#"}, {"!ref": "#"}], {"a": {"!ref": "#"}, "b": {"!ref": "#"}}, {"leaf": {"value": ["int"]}}]}""")]
    [InlineData("""{"...": {"!ref": "#"}}""")]
    public void Recursion_ends_soon(string schema) => Assert.InRange(Samples.Of(schema).Max(sample => sample.Length), 20, 1000);

    [Fact]
    public void Conditions_inside_conditions_do_not_multiply_the_work()
    {
        var schema = "1";
        for (var level = 0; level < 40; level++)
        {
            schema = $$"""{"a": {{schema}}, "b": "int", "!if": {"!required": ["a"]}, "!then": {"!properties": {"b": 7} } }""";
        }

        Samples.Of(schema, seeds: 2);
    }

    [Fact]
    public void A_schema_at_the_depth_limit_has_a_sample()
    {
        var deep = new string('[', 512) + "1" + new string(']', 512);

        Assert.Equal(deep, LiteSchema.Parse(deep).Sample(1));
    }

    [Fact]
    public void A_custom_rule_gets_guesses_and_may_throw_at_some()
    {
        static bool IsPostcode(string text) => text is { Length: 5 } && text.All(char.IsDigit);

        var options = new SchemaOptions()
            .WithRule("even", "int:1:", rule => rule.Value.GetInt32() % 2 == 0 ? null : "odd")
            .WithRule("sentence", "str", rule => rule.Value.GetString().Contains(' ') ? null : "one word")
            .WithRule("postcode", rule => IsPostcode(rule.Value.GetString()) ? null : "no postcode");

        Samples.Of(LiteSchema.Parse("""["even", "sentence", "postcode"]""", Dialect.Dsl, options));
    }

    private static void AssertVary(string[] samples) => Assert.NotEqual(1, samples.Distinct().Count());

    private static string KeysOf(string json) =>
        string.Join(' ', JsonElement.Parse(json).EnumerateObject().Select(member => member.Name));
}
