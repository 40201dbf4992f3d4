using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Matching;
using JsonLite.Tests.JsonSchemas;

namespace JsonLite.Tests.Schemas;

public class ShortlistTests
{
    private const int Many = 100;

    [Fact]
    public void Verdicts_and_findings_are_those_of_trying_every_rule()
    {
        var choices = new RandomChoices(new RandomValues(new Random(15)));
        var matches = 0;
        var checks = 0;
        for (var round = 0; round < 500; round++)
        {
            var text = choices.Schema();
            var rule = Imported.Import(text).Root;
            for (var trial = 0; trial < 20; trial++)
            {
                var value = Node.Parse(choices.Value());
                var plain = new Matcher(value.Document) { TriesEveryRule = true }.Explain(rule, value);

                var findings = new Matcher(value.Document).Explain(rule, value);
                var isMatch = new Matcher(value.Document).IsMatch(rule, value);

                var agrees = isMatch == (plain.Count == 0) && findings.Select(Essence).SequenceEqual(plain.Select(Essence));
                Assert.True(agrees, $"{text}\non {value}");
                matches += Convert.ToInt32(isMatch);
                checks++;
            }
        }

        Assert.InRange(matches, checks * 0.2, checks * 0.8);
    }

    [Theory]
    [InlineData("!anyOf", """{"value": "spy", "kind": "str:k#"}""")]
    [InlineData("!oneOf", """{"value": "spy", "kind": "str:k#|absent"}""")]
    [InlineData("!oneOf", """{"value": "spy", "k#": "any", "...": "any"}""")]
    [InlineData("!allOf", """{"!if": {"value": "spy", "kind": "str:k#"}, "!then": "any"}""")]
    [InlineData("!allOf", """{"!type": "object", "!if": {"value": "spy", "k#": "any", "...": "any"}, "!then": "any"}""")]
    public void Only_the_rule_that_fits_is_tried(string keyword, string template)
    {
        var definitions = Enumerable.Range(0, Many).Select(index => ($"d{index}", template.Replace("#", $"{index}")));
        var references = Enumerable.Range(0, Many).Select(index => $$"""{"!ref": "#d{{index}}"}""");
        var text = RandomValues.Object((keyword, RandomValues.List(references)), ("!defs", RandomValues.Object(definitions)));
        var json = template.Contains("kind") ? """{"value": 1, "kind": "k77"}""" : """{"value": 1, "k77": 1}""";

        Assert.Equal(1, CountSpyCalls(text, json));
    }

    [Fact]
    public void Only_the_link_of_a_chain_that_fits_is_tried()
    {
        var chain = Enumerable.Range(0, Many).Aggregate("\"absent\"", (rest, index) =>
            $$"""{"!if": {"value": "spy", "kind": "str:k{{index}}"}, "!then": "any", "!else": {{rest}}}""");

        Assert.Equal(1, CountSpyCalls(chain, """{"value": 1, "kind": "k7"}"""));
    }

    [Fact]
    public void A_passing_match_of_JSON_Schema_allocates_nothing_with_formats_too()
    {
        var schema = Imported.Import("""
            {
              "uniqueItems": true,
              "contains": true,
              "minContains": 2,
              "items": {
                "propertyNames": {"maxLength": 5},
                "patternProperties": {"^x-": {"format": "uri"}},
                "oneOf": [{"properties": {"kind": {"const": "a"}}}, {"properties": {"kind": {"const": "b"}}}],
                "unevaluatedProperties": {"format": "date"}
              }
            }
            """);
        var longUri = "urn:" + new string('a', 500);
        var root = Node.Parse($$"""[{"kind": "a", "x-a": "{{longUri}}"}, {"kind": "b", "day": "2030-01-31"}]""");
        var matcher = new Matcher(root.Document) { WatchesFormats = true };
        Assert.True(matcher.IsMatch(schema.Root, root));

        var before = GC.GetAllocatedBytesForCurrentThread();
        matcher.IsMatch(schema.Root, root);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(0, allocated);
    }

    private static int CountSpyCalls(string text, string json)
    {
        var calls = 0;
        var options = new SchemaOptions().WithRule("spy", _ =>
        {
            calls++;
            return null;
        });

        Assert.True(Schema.Dsl(text, options).Check(json).IsMatch);
        return calls;
    }

    // Some findings hold a rule or a list that is made for them, so they are compared by what a report shows.
    private static string Essence(Finding finding) =>
        $"{finding.Fault} {finding.Path()} {finding.Source.Offset} {finding.Choice?.Index} {string.Join(',', finding.Matched ?? [])}";
}
