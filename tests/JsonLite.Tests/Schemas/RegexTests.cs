using System.Text.Json;
using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public class RegexTests
{
    // For each pattern: "invalid", or an x for each of the texts that re.match takes.
    private static readonly JsonElement Python =
        JsonElement.Parse(File.ReadAllText(Repository.PathOf("tests/JsonLite.Tests/Schemas/PythonVerdicts/re.json")));

    public static TheoryData<string> Patterns => [.. Python.EnumerateObject().Skip(1).Select(row => row.Name)];

    [Theory]
    [MemberData(nameof(Patterns))]
    public void The_verdict_of_regex_is_that_of_re_match(string pattern)
    {
        var verdicts = Python.GetProperty(pattern).GetString();
        if (verdicts == "invalid")
        {
            Assert.Contains("is not valid", Refusal(() => Rule($"regex:{pattern}")));
            return;
        }

        var texts = Python.GetProperty("texts").Deserialize<string[]>();
        var takenByPython = texts.Where((_, index) => verdicts[index] == 'x');
        var takenByUs = texts.Where(Rule($"regex:{pattern}").TakesText);
        Assert.Equal(takenByPython, takenByUs);
    }

    [Theory]
    [InlineData("b", "abc", "ac")]
    [InlineData("^a$", "a", "a\n")]
    [InlineData(@"^\d$", "7", "٧")]
    [InlineData(@"^\w$", "_", "é")]
    [InlineData(@"^[\W]$", "é", "_")]
    [InlineData(@"^\s$", "\uFEFF", "\u0085")]
    [InlineData(@"^[\S]$", "\u0085", "\uFEFF")]
    [InlineData(@"\bcat", "écat", "scat")]
    [InlineData("^.$", "😀", "\r")]
    [InlineData("^[^]$", "\n", "")]
    [InlineData("a[]|b", "b", "a]")]
    [InlineData(@"^[\w-.]+$", "a-b.c", "a/b")]
    [InlineData(@"^[\w-~]$", "-", "{")]
    [InlineData(@"^[+-\d]$", "-", ",")]
    [InlineData(@"^\p{Letter}+$", "Zoë", "Zo3")]
    [InlineData(@"^\u{1F600}\uD83D\uDE01$", "😀😁", "😁😀")]
    [InlineData(@"^\\u0041$", @"\u0041", @"\A")]
    [InlineData(@"^(?<x>a)(b)\1\k<x>$", "abaa", "abba")]
    [InlineData(@"^(')?a\1$", "a", "'a")]
    public void A_pattern_has_the_meaning_that_ECMAScript_gives_it(string pattern, string match, string mismatch)
    {
        var schema = Lite($$"""{"!pattern": {{Quoted(pattern)}} }""");

        Assert.True(schema.TakesText(match));
        Assert.False(schema.TakesText(mismatch));
    }

    [Theory]
    [InlineData(@"regex:a\|null", "\"a|null\"", "null")]
    [InlineData("regex:[|]null|int", "\"|null\"", "null")]
    [InlineData("regex:(a|null)|int", "\"null\"", "null")]
    [InlineData("regex:'a|null'", "\"null'\"", "null")]
    [InlineData("regex:it's|null", "null", "\"null\"")]
    [InlineData("regex:^{|null", "null", "\"null\"")]
    [InlineData("regex:a](b|null|c)", "\"a]null\"", "null")]
    [InlineData("regex:[]|null|]", "\"|\"", "null")]
    [InlineData("regex:a | regex:b | null", "\"b\"", "\"regex:b\"")]
    public void A_bar_ends_a_regex_only_outside_brackets_and_quotes(string rule, string match, string mismatch)
    {
        Assert.True(Rule(rule).Takes(match));
        Assert.False(Rule(rule).Takes(mismatch));
    }

    [Fact]
    public void A_regex_that_backtracks_without_end_still_gets_its_verdict()
    {
        var schema = Rule("regex:(a|aa)+(b|c)+$|null");

        Assert.False(schema.TakesText(new string('a', 80) + "b!"));
        Assert.True(schema.TakesText(new string('a', 80) + "b"));
    }

    [Fact]
    public void Where_no_engine_can_give_one_that_is_an_error_even_under_a_negation()
    {
        var schema = Dsl("""{"name": {"!not": "regex:(a|aa)+\\1[bc]"}}""");

        var error = Assert.Throws<JsonLiteException>(() => schema.IsMatch($$"""{"name": "{{new string('a', 80)}}!b"}"""));
        Assert.StartsWith("The regex at schema:1 gave no answer for $.name", error.Message);
    }

    [Fact]
    public void A_regex_keeps_its_verdicts_once_it_has_been_used_enough_to_be_compiled()
    {
        var schema = Rule(@"regex:\w\b.😀$");

        for (var round = 0; round < 1250; round++)
        {
            Assert.True(schema.IsMatch("\"a 😀\""));
            Assert.False(schema.IsMatch("\"ab😀\""));
        }
    }
}
