using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public class CustomRuleTests
{
    #region register
    public static readonly SchemaOptions Options = new SchemaOptions()
        .WithRule("sentence", basedOn: "str", rule => rule.Value.GetString()!.Contains(' ') ? null : "expected at least two words")
        .WithRule("postcode", basedOn: "regex:[0-9]+\\Z", rule =>
        {
            var digits = rule.Argument == "AT" ? 4 : 5;
            return rule.Value.GetString()!.Length == digits ? null : $"expected {digits} digits";
        });
    #endregion

    [Theory]
    [InlineData(Dialect.Dsl, "\"postcode:AT\"")]
    [InlineData(Dialect.Dsl, "\"regex:^x|postcode:AT|null\"")]
    [InlineData(Dialect.Lite, """{"!is": "postcode:AT"}""")]
    [InlineData(Dialect.Fields, """{"#type": "postcode:AT"}""")]
    [InlineData(Dialect.Fields, """{"#type": "string", "#validator": "postcode:AT"}""")]
    public void One_registration_serves_every_dialect(Dialect dialect, string rule)
    {
        var schema = LiteSchema.Parse($$"""{"zip": {{rule}} }""", dialect, Options);

        Assert.True(schema.Takes("""{"zip": "1010"}"""));
        Assert.All(["\"10115\"", "\"abcd\"", "1010"], value => Assert.False(schema.Takes($$"""{"zip": {{value}} }""")));
    }

    [Theory]
    [InlineData("sentence", "\"Hi\"", "$: expected at least two words, found \"Hi\" (sentence)")]
    [InlineData("sentence|null", "\"Hi\"", "$: expected at least two words, found \"Hi\" (sentence)")]
    [InlineData("sentence", "7", "$: expected a string that passes \"sentence\", found the number 7")]
    [InlineData("postcode", "\"x\"", @"$: expected a string matching /[0-9]+\Z/, found ""x""")]
    [InlineData("silent", "7", "$: expected a value that passes \"silent\", found 7")]
    public void The_message_is_the_rules_own_or_that_of_its_basis(string rule, string json, string fault) =>
        Assert.Equal([fault], Rule(rule, Options.WithRule("silent", _ => "")).Faults(json));

    [Fact]
    public void A_rule_gets_the_value_its_path_and_its_argument()
    {
        List<RuleContext> seen = [];
        var options = new SchemaOptions().WithRule("spy", rule =>
        {
            seen.Add(rule);
            return null;
        });

        Assert.True(Dsl("""{"a b": ["spy", "spy:", "spy:x:y\\|z"]}""", options).IsMatch("""{"a b": [null, 1.50, {"c": []}]}"""));
        Assert.True(Lite("null").IsMatch("""["This reuses the buffers, and the values must outlive that."]"""));

        Assert.Equal(
            [("$['a b'][0]", "null", null), ("$['a b'][1]", "1.50", ""), ("$['a b'][2]", """{"c": []}""", "x:y|z")],
            seen.Select(rule => (rule.Path, rule.Value.GetRawText(), rule.Argument)));
    }

    [Fact]
    public void A_validator_sees_only_a_value_that_is_otherwise_fine()
    {
        static string Ordered(RuleContext rule) => rule.Value.GetProperty("from").GetInt32() < 5 ? null : "starts too late";

        var options = new SchemaOptions().WithRule("ordered", Ordered);
        var schema = Fields("""{"#validator": "ordered", "from": {"#type": "integer", "#required": true}}""", options);

        Assert.Equal(["$.from: missing; expected an integer"], schema.Faults("{}"));
        Assert.StartsWith("$: starts too late", schema.Faults("""{"from": 5}""")[0]);
    }

    [Theory]
    [InlineData("\"boom\"")]
    [InlineData("\"boom|any\"")]
    [InlineData("""{"!not": "boom"}""")]
    [InlineData("""{"!if": "boom", "!then": "any"}""")]
    [InlineData("""{"!oneOf": ["any", "boom"]}""")]
    public void A_rule_that_throws_gives_no_verdict(string rule)
    {
        var cause = new InvalidOperationException("no database");
        var schema = Dsl($$"""{"a": {{rule}} }""", new SchemaOptions().WithRule("boom", _ => throw cause));

        var error = Assert.Throws<JsonLiteException>(() => schema.IsMatch("""{"a": 1}"""));

        Assert.Equal("The custom rule \"boom\" (schema:1) threw InvalidOperationException at $.a: no database", error.Message);
        Assert.Same(cause, error.InnerException);
        Assert.Throws<JsonLiteException>(() => schema.Check("""{"a": 1}"""));
        Assert.Throws<JsonLiteException>(() => schema.Check(Documents.Node.Parse("""{"a": 1}"""), negated: true));
    }

    [Fact]
    public void A_rule_that_changes_its_mind_cannot_turn_a_failure_into_a_pass()
    {
        var calls = 0;
        var schema = Rule("flaky|null", new SchemaOptions().WithRule("flaky", _ => calls++ == 0 ? "no" : null));

        Assert.False(schema.Check("{}").IsMatch);
    }

    [Fact]
    public void Options_share_nothing_even_through_the_cache()
    {
        using var folder = new TempFolder();
        var file = folder.Write("a.jsd", "\"mine\"");
        var plain = new SchemaOptions();

        Parallel.For(0, 50, index =>
        {
            var schema = LiteSchema.Load(file, plain.WithRule("mine", rule => rule.Value.GetInt32() == index ? null : "not mine"));
            Assert.Equal([index], Enumerable.Range(0, 50).Where(value => schema.IsMatch($"{value}")));
        });
        Refusal(() => LiteSchema.Load(file, plain));
    }

    [Fact]
    public void A_rule_wins_over_a_built_in_one_and_can_build_on_it()
    {
        static string Ours(RuleContext rule) => rule.Value.GetString().EndsWith(".example") ? null : "not ours";

        var schema = Rule("email", new SchemaOptions().WithRule("email", basedOn: "email", Ours));

        Assert.True(schema.TakesText("a@shop.example"));
        Assert.False(schema.TakesText("a@shop.test"));
        Assert.False(schema.TakesText("shop.example"));
    }

    [Fact]
    public void A_rule_named_fieldset_does_not_swallow_fields()
    {
        var options = new SchemaOptions().WithRule("fieldset", _ => null);

        Assert.False(Fields("""{"a": {"#type": "string"}}""", options).Takes("""{"a": 1}"""));
        Refusal(() => Fields("""{"a": {"#type": "fieldset", "b": {"#type": "string"}}}""", options));
    }

    [Fact]
    public void A_wrong_name_or_basis_is_refused_at_once()
    {
        Assert.Throws<ArgumentException>(() => Options.WithRule("a|b", _ => null));
        var wrongBasis = Assert.Throws<SchemaException>(() => Options.WithRule("title", "sentnce", _ => null));
        Assert.Contains("Did you mean \"sentence\"?", wrongBasis.Message);
        Assert.Contains("Did you mean \"postcode\"?", Refusal(() => Rule("postcod:DE", Options)));
        Assert.Contains("Did you mean \"postcode\"?", Refusal(() => Fields("""{"a": {"#type": "postcod"}}""", Options)));
    }
}
