using System.Text.Json;

namespace JsonLite.Tests.Conversions;

public class JsonSchemaExportTests
{
    private static LiteSchema Dsl(string rule) => LiteSchema.Parse(JsonSerializer.Serialize(rule), Dialect.Dsl);

    [Theory]
    [InlineData("a|b", "^(?:a|b)")]
    [InlineData(@"^a.\Z", @"^a[^\n]$(?!\n)")]
    [InlineData("a$", @"^a(?=\n?$(?!\n))")]
    [InlineData(@"(?P<x>a)(?P=x)0", @"^(a)(?:\1)0")]
    [InlineData(@"\d{,2}[\w.-]", @"^\p{Nd}{0,2}[_\p{L}\p{N}.-]")]
    [InlineData(@"\-\#\ {a}]\.", @"^-# \{a\}\]\.")]
    [InlineData(@"[]a[][\d-z]\u00e9😀+", @"^[\]a\[][\p{Nd}\-z]é😀+")]
    public void A_Python_regex_becomes_ECMA_262(string python, string expected)
    {
        var export = JsonElement.Parse(Dsl("regex:" + python).ToJsonSchema(out var warnings));

        Assert.Empty(warnings);
        Assert.Equal(expected, export.GetProperty("pattern").GetString());
    }

    [Theory]
    [InlineData("%Y-%m-%d")]
    [InlineData("%d/%m")]
    [InlineData("%Y %d")]
    [InlineData("%mT%H:%M:%S.%f")]
    public void A_numeric_datetime_format_becomes_a_pattern_with_the_same_verdicts(string format)
    {
        var schema = Dsl("datetime:" + format);
        var peer = new Peer(schema.ToJsonSchema(out var warnings));
        var random = new RandomValues(new Random(7));
        var texts = random.Several(600, 600, () => TextNearFormat(format, random)).Distinct();

        var byVerdict = texts.ToLookup(text => schema.IsMatch(text));

        Assert.Empty(warnings);
        Assert.Equal(2, byVerdict.Count);
        Assert.All(byVerdict[true], text => Assert.True(peer.IsValid(text)));
        Assert.All(byVerdict[false], text => Assert.False(peer.IsValid(text)));
    }

    /// <summary>A JSON string in which each directive has a value at or just past its edge.</summary>
    private static string TextNearFormat(string format, RandomValues random)
    {
        var text = format
            .Replace("%Y", random.Pick("0000", "1900", "2000", "2028", "2030", "30"))
            .Replace("%m", random.Pick("0", "1", "2", "02", "04", "12", "13"))
            .Replace("%d", random.Pick("00", "1", " 1", "28", "29", "30", "31", "32"))
            .Replace("%H", random.Pick("0", "23", "24"))
            .Replace("%M", random.Pick("5", "59", "60"))
            .Replace("%S", random.Pick("00", "59", "60"))
            .Replace("%f", random.Pick("1", "1234567", "12345678"))
            .Replace("T", random.Pick("T", "t"));
        if (random.OneIn(9))
        {
            text += "\n";
        }

        return JsonSerializer.Serialize(text);
    }

    [Theory]
    [InlineData("""["any", "any", "str"]""", """[1, "a", "a"]""", "[1, 1, 1]")]
    [InlineData("""["number:1:2", "number:2:3", "any"]""", "[2, 2, 9]", "[2, 9, 9]")]
    [InlineData("""[{"k": 1}, {"k": 2}, {"k": 3}, {"k": 4}, {"k": 5}]""", """[{"k": 5}, {"k": 4}, {"k": 3}, {"k": 2}, {"k": 1}]""", "[1, 2, 3, 4, 5]")]
    public void Any_order_is_said_by_counting(string rules, string match, string mismatch)
    {
        var peer = new Peer(LiteSchema.Parse($$"""{"!unordered": {{rules}}}""", Dialect.Dsl).ToJsonSchema(out var warnings));

        Assert.Empty(warnings);
        Assert.True(peer.IsValid(match));
        Assert.False(peer.IsValid(mismatch));
    }

    [Fact]
    public void The_name_of_a_definition_is_escaped_in_a_reference()
    {
        var export = LiteSchema.Parse("""{"!ref": "#a/b ~1%", "!defs": {"a/b ~1%": 1}}""").ToJsonSchema();

        Assert.Equal("#/$defs/a~1b%20~01%25", JsonElement.Parse(export).GetProperty("$ref").GetString());
        Assert.False(LiteSchema.Parse(export, Dialect.JsonSchema).IsMatch("2"));
    }

    [Fact]
    public Task What_it_cannot_say_is_a_warning_with_the_position_of_the_rule()
    {
        const string Text = """
            {
              "a": "int:1:9", "b": "float|null", "c": { "!type": "integer", "!minimum": 1 },
              "d": "postcode:DE",
              "e": "datetime:%d %b %Y", "f": "datetime:%Y%m%d",
              "g": "regex:(?i)a", "h": "regex:(a)?\\1", "i": "regex:[^\\W_]", "j": { "!pattern": "(?>a)" },
              "k": { "!unordered": ["str:1", "str:2", "str:3", "str:4", "str:5"] }
            }
            """;
        var options = new SchemaOptions().WithRule("postcode", "str", _ => null);

        LiteSchema.Parse(Text, Dialect.Dsl, options).ToJsonSchema(out var warnings);

        return Verify(string.Join('\n', warnings));
    }

    [Fact]
    public void A_file_of_definitions_warns_that_it_would_take_anything()
    {
        LiteSchema.Parse("""{"!defs": {"id": 7}}""").ToJsonSchema(out var warnings);

        Assert.EndsWith("takes any value.", Assert.Single(warnings));
    }

    [Fact]
    public void A_caller_who_does_not_ask_for_the_warnings_finds_them_in_the_comment()
    {
        Dsl("int").ToJsonSchema(out var warnings);

        Assert.Equal(Assert.Single(warnings), JsonElement.Parse(Dsl("int").ToJsonSchema()).GetProperty("$comment").GetString());
    }

    [Fact]
    public void The_command_prints_the_result_and_the_warnings_apart()
    {
        using var folder = new TempFolder();

        var outcome = Shell.JsonLite(folder, ["convert", "-", "--dialect", "dsl", "--to", "json-schema"], "\"int\"");

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal("integer", JsonElement.Parse(outcome.Out).GetProperty("type").GetString());
        Assert.StartsWith("warning: standard input:1:1: The rule \"int\"", outcome.Error);
    }
}
