using JsonLite.Documents;
using JsonLite.Matching;
using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

/// <summary>What the matcher does besides its verdict: the kind and line of a mismatch, and the work it avoids.</summary>
public class MatcherTests
{
    private readonly List<string> _pathsAsked = [];

    [Theory]
    [InlineData("0", 2)]
    [InlineData("10", 3)]
    public void A_number_out_of_range_gets_the_line_of_the_bound_that_it_broke(string json, int line)
    {
        var schema = Lite("""
            {
              "!minimum": 1,
              "!maximum": 9
            }
            """);

        var mismatch = Assert.Single(schema.Check(json).Mismatches);

        Assert.Equal(line, mismatch.Line);
    }

    [Theory]
    [InlineData("""{"a": "absent"}""", """{"a": 1}""", "$.a")]
    [InlineData("""{"a": {"!allOf": ["int", "absent"]}}""", """{"a": 1}""", "$.a")]
    [InlineData("""["int"]""", "[1, 2]", "$[1]")]
    public void A_value_that_must_be_absent_is_unexpected(string schema, string json, string path)
    {
        var mismatch = Assert.Single(Dsl(schema).Check(json).Mismatches);

        Assert.Equal(MismatchKind.Unexpected, mismatch.Kind);
        Assert.Equal(path, mismatch.Path);
    }

    [Fact]
    public void A_key_of_the_wrong_type_keeps_its_object_from_the_validator()
    {
        var schema = Fields("""{"#validator": "never", "from": {"#type": "integer"}}""", Spies());

        var mismatch = Assert.Single(schema.Check("""{"from": "1"}""").Mismatches);

        Assert.Equal(MismatchKind.WrongType, mismatch.Kind);
        Assert.Empty(_pathsAsked);
    }

    [Fact]
    public void A_wrong_type_gets_the_line_of_the_part_that_rejects_it()
    {
        var schema = Dsl("""
            {"!allOf": [
              "int|str",
              "int"
            ]}
            """);

        var mismatch = Assert.Single(schema.Check("\"a\"").Mismatches);

        Assert.Equal(3, mismatch.Line);
    }

    [Theory]
    [InlineData("""{"a": "never", "b": "never"}""", """{"a": 1, "b": 2}""")]
    [InlineData("""{"...": "never"}""", """{"a": 1, "b": 2}""")]
    [InlineData("""["never", "..."]""", "[1, 2]")]
    [InlineData("""{"!allOf": ["never", "never"]}""", "1")]
    public void The_quick_check_stops_at_the_first_fault_and_the_full_check_does_not(string text, string json)
    {
        var schema = Dsl(text, Spies());

        Assert.False(schema.IsMatch(json));
        Assert.Single(_pathsAsked);
        Assert.Equal(2, schema.Check(json).Mismatches.Count);
    }

    [Theory]
    [InlineData("""{"!anyOf": ["always", "always", "always"]}""", 1)]
    [InlineData("""{"!oneOf": ["always", "always", "always"]}""", 2)]
    [InlineData("""{"!contains": "always"}""", 1)]
    [InlineData("""{"!unordered": ["always", "always"]}""", 0)]
    public void The_quick_check_asks_no_more_than_the_verdict_needs(string text, int questions)
    {
        Dsl(text, Spies()).IsMatch("[1, 2, 3]");

        Assert.Equal(questions, _pathsAsked.Count);
    }

    [Theory]
    [InlineData(256)]
    [InlineData(257)]
    public void A_missing_key_is_found_among_many(int keys)
    {
        var members = Enumerable.Range(0, keys).Select(index => $"\"k{index}\": 1").ToList();
        var schema = Lite("{" + string.Join(", ", members) + "}");
        var withoutFirst = "{" + string.Join(", ", members.Skip(1).Reverse()) + "}";

        Assert.Equal(["$.k0: missing; expected 1"], schema.Faults(withoutFirst));
    }

    [Fact]
    public void Each_repeat_of_an_item_is_a_mismatch()
    {
        var mismatches = Lite("""{"!uniqueItems": true}""").Check("[1, 2, 1, 1]").Mismatches;

        Assert.Equal(["$[2]", "$[3]"], mismatches.Select(mismatch => mismatch.Path));
    }

    [Theory]
    [InlineData("""[{"a": 1, "b": 2}, {"a": 3, "b": 4}]""", """[{"a": 3, "b": 0}, {"a": 0, "b": 2}]""", "$[0].b $[1].a")]
    [InlineData("""[{"a": 1, "b": 2}]""", """[7, {"a": 0, "b": 0}]""", "$[0] $[1].a $[1].b")]
    [InlineData("[1, 2, 3]", "[2]", "$[1] $[2]")]
    public void An_item_left_over_in_any_order_is_held_against_the_nearest_rule(string rules, string json, string paths)
    {
        var schema = Lite($$"""{"!unordered": {{rules}} }""");

        var mismatches = schema.Check(json).Mismatches;

        Assert.Equal(paths.Split(' '), mismatches.Select(mismatch => mismatch.Path));
    }

    [Theory]
    [InlineData(30, 1)]
    [InlineData(31, 2)]
    public void More_than_30_leftovers_are_paired_in_order(int count, int faultsOfFirstItem)
    {
        var ids = Enumerable.Range(0, count).ToList();
        var rules = string.Join(", ", ids.Select(id => $$"""{"id": {{id}}, "ok": true}"""));
        var items = string.Join(", ", ids.OrderDescending().Select(id => $$"""{"id": {{id}}, "ok": false}"""));

        var mismatches = Lite($$"""{"!unordered": [{{rules}}]}""").Check($"[{items}]").Mismatches;

        Assert.Equal(faultsOfFirstItem, mismatches.Count(mismatch => mismatch.Path.StartsWith("$[0].")));
    }

    // The schema compares no numbers, because parsing one allocates in a debug build. The benchmarks cover those.
    [Fact]
    public void A_passing_match_allocates_nothing()
    {
        var schema = Dsl("""
            {
              "!items": {"!ref": "#order"},
              "!contains": {"state": "str:paid", "...": "any"},
              "!defs": {
                "order": {
                  "id": {"!is": "int", "!not": "null"},
                  "state": "enum:held,paid",
                  "note": "str:20|null|absent",
                  "pair": ["int", {"!if": "str", "!then": "str:3", "!else": {"!oneOf": ["bool", "null"]}}]
                }
              }
            }
            """);
        var root = Node.Parse("""
            [{"id": 1, "state": "held", "pair": [1, "a"]}, {"pair": [1, null], "note": "a", "state": "paid", "id": 2}]
            """);
        var matcher = new Matcher(root.Document);
        Assert.True(matcher.IsMatch(schema.Root, root));

        var before = GC.GetAllocatedBytesForCurrentThread();
        matcher.IsMatch(schema.Root, root);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(0, allocated);
    }

    // The rules "always" and "never" give the answer that their names say, and note where they were asked.
    private SchemaOptions Spies() => new SchemaOptions()
        .WithRule("always", rule => Answer(rule, message: null))
        .WithRule("never", rule => Answer(rule, message: "never"));

    private string Answer(RuleContext rule, string message)
    {
        _pathsAsked.Add(rule.Path);
        return message;
    }
}
