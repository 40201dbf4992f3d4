namespace JsonLite.Tests.Conversions;

/// <summary>What the filters select is checked by JsonLite.Mongo.Tests, which needs a server.</summary>
public class MongoFilterTests
{
    private static readonly string[] BeyondAFilter =
    [
        """{"a": "postcode:DE"}""",
        """{"a": [{"!ref": "#"}, "..."]}""",
        """{"a": "datetime:%b"}""",
        """{"a": "regex:(?i)a"}""",
        """{"a": "regex:.*(?<=a+)"}""",
        """{"a": {"!multipleOf": 0.01}}""",
        """{"a": {"!uniqueItems": true}}""",
        """{"a": {"!unordered": ["str:1", "str:2", "str:3", "str:4", "str:5"]}}""",
        """{"a": 9223372036854775809}""",
        """{"a": "number:0.10000000000000000001:"}""",
        """{"a": [1e999999999]}""",
        """{"a\u0000": 1}""",
        """["int"]""",
    ];

    [Fact]
    public Task What_a_filter_cannot_say_is_refused_by_name_and_place()
    {
        var refusals = BeyondAFilter.Select(text => $"{text}\n  {Refusal(text)}");

        return Verify(string.Join('\n', refusals));
    }

    [Fact]
    public void References_that_multiply_are_refused_rather_than_written_out()
    {
        static string Definition(int level)
        {
            var next = $$"""{"!ref": "#d{{level + 1}}"}""";
            return $$""" "d{{level}}": {"a": {{next}}, "b": {{next}}}""";
        }

        var definitions = string.Join(',', Enumerable.Range(0, 60).Select(Definition));

        var message = Refusal($$$"""{"!ref": "#d0", "!defs": { {{{definitions}}}, "d60": 1}}""");

        Assert.EndsWith("the schema is too large.", message);
    }

    [Fact]
    public void A_filter_that_MongoDB_would_find_too_deep_is_refused()
    {
        var deep = new string('[', 500) + "1" + new string(']', 500);

        Assert.EndsWith("100 levels deep.", Refusal($$"""{"a": {{deep}}}"""));
    }

    [Fact]
    public void The_command_prints_no_filter_when_it_refuses()
    {
        using var folder = new TempFolder();

        var outcome = Shell.JsonLite(folder, ["convert", "-", "--to", "mongodb"], """{"a": {"!multipleOf": 0.1}}""");

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.StartsWith("error: standard input:1:8: The rule \"!multipleOf: 0.1\"", outcome.Error);
    }

    private static string Refusal(string text)
    {
        var options = new SchemaOptions().WithRule("postcode", _ => null);
        var schema = LiteSchema.Parse(text, Dialect.Dsl, options);
        return Assert.Throws<SchemaException>(schema.ToMongoFilter).Message;
    }
}
