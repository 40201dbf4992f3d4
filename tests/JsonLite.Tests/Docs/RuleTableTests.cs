using System.Text.RegularExpressions;
using JsonLite.Dialects;
using JsonLite.Dialects.Dsl;
using JsonLite.Dialects.Fields;
using JsonLite.Dialects.Lite;
using JsonLite.Tests.Schemas;

namespace JsonLite.Tests.Docs;

/// <summary>Runs the tables that have the columns Schema, Matches and Fails.</summary>
public class RuleTableTests
{
    private static readonly SchemaOptions Options = CustomRuleTests.Options.WithPython();

    [Theory]
    [InlineData("lite")]
    [InlineData("dsl")]
    [InlineData("fields")]
    [InlineData("custom-rules")]
    public void Each_example_has_the_verdict_that_the_page_shows(string page)
    {
        Assert.NotEmpty(Rows(page));
        Assert.All(Rows(page), row =>
        {
            var dialect = Enum.Parse<Dialect>(page == "custom-rules" ? row.Rule : page, ignoreCase: true);
            var schema = LiteSchema.Parse(row.Schema, dialect, Options);

            Assert.NotEmpty(row.Matches);
            Assert.NotEmpty(row.Fails);
            Assert.Equal(row.Matches, row.Matches.Concat(row.Fails).Where(schema.Takes));
        });
    }

    [Fact]
    public void Each_lite_rule_has_an_example() => AssertExamples("lite", LiteNames.Rules);

    [Fact]
    public void Each_lite_type_is_named() => Assert.Empty(LiteNames.Types.Keys.Except(Rows("lite").SelectMany(row => Code(row.Rule))));

    [Fact]
    public void Each_DSL_rule_has_an_example() => AssertExamples("dsl", DslNames.All);

    [Fact]
    public void Each_type_and_attribute_of_a_field_has_an_example() => AssertExamples("fields", [.. FieldsNames.Types.Keys, .. FieldsNames.Attributes]);

    private static void AssertExamples(string page, IEnumerable<string> names)
    {
        var shown = Rows(page).SelectMany(row => Code(row.Rule).Where(name => Regex.IsMatch(row.Schema, $"[\"|]{Regex.Escape(name)}[\":|]")));

        Assert.Empty(names.Except(shown));
    }

    private static List<Row> Rows(string page) =>
    [
        .. from table in Regex.Matches(Page.Read($"docs/{page}.md"), @"\| Schema \| Matches \| Fails \|\n.*\n(?<row>\|.*\n)+")
           from line in table.Groups["row"].Captures
           let cells = Regex.Split(line.Value, @"(?<!\\)\|")
           select new Row(cells[1].Trim(), Code(cells[2]).Single(), Code(cells[3]), Code(cells[4])),
    ];

    private static string[] Code(string cell) => [.. Regex.Matches(cell, "`(.*?)`").Select(code => code.Groups[1].Value.Replace(@"\|", "|"))];

    private sealed record Row(string Rule, string Schema, string[] Matches, string[] Fails);
}
