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
        var rows = Rows(page);

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            // The page on custom rules covers every dialect, and names it in the first column.
            var dialectName = page == "custom-rules" ? row.Rule : page;
            var dialect = Enum.Parse<Dialect>(dialectName, ignoreCase: true);
            var schema = LiteSchema.Parse(row.Schema, dialect, Options);

            Assert.NotEmpty(row.Matches);
            Assert.NotEmpty(row.Fails);
            Assert.Equal(row.Matches, row.Matches.Concat(row.Fails).Where(schema.Takes));
        });
    }

    [Fact]
    public void Each_lite_rule_has_an_example() => AssertExamples("lite", LiteNames.Rules);

    [Fact]
    public void Each_lite_type_is_named()
    {
        var named = Rows("lite").SelectMany(row => Code(row.Rule));

        Assert.Empty(LiteNames.Types.Keys.Except(named));
    }

    [Fact]
    public void Each_DSL_rule_has_an_example() => AssertExamples("dsl", DslNames.All);

    [Fact]
    public void Each_type_and_attribute_of_a_field_has_an_example() =>
        AssertExamples("fields", [.. FieldsNames.Types.Keys, .. FieldsNames.Attributes]);

    private static void AssertExamples(string page, IEnumerable<string> names)
    {
        var shown = Rows(page).SelectMany(NamesShownBy);

        Assert.Empty(names.Except(shown));
    }

    /// <summary>The names in a row's first column that its schema uses.</summary>
    private static IEnumerable<string> NamesShownBy(Row row) =>
        Code(row.Rule).Where(name => Regex.IsMatch(row.Schema, $"[\"|]{Regex.Escape(name)}[\":|]"));

    private static List<Row> Rows(string page)
    {
        var tables = Regex.Matches(Page.Read($"docs/{page}.md"), @"\| Schema \| Matches \| Fails \|\n.*\n(?<row>\|.*\n)+");
        var lines = tables.SelectMany(table => table.Groups["row"].Captures);
        return [.. lines.Select(line => ReadRow(line.Value))];
    }

    private static Row ReadRow(string line)
    {
        var cells = Regex.Split(line, @"(?<!\\)\|");
        return new Row(Rule: cells[1].Trim(), Schema: Code(cells[2]).Single(), Matches: Code(cells[3]), Fails: Code(cells[4]));
    }

    /// <summary>The texts between backticks.</summary>
    private static string[] Code(string cell) =>
        [.. Regex.Matches(cell, "`(.*?)`").Select(code => code.Groups[1].Value.Replace(@"\|", "|"))];

    private sealed record Row(string Rule, string Schema, string[] Matches, string[] Fails);
}
