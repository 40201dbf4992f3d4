using Io.Cucumber.Messages.Types;
using Reqnroll;
using Reqnroll.Bindings;

namespace JsonLite.Bdd.Defined;

/// <summary>One step of a definition, in one call.</summary>
/// <param name="Written">The step as its file has it.</param>
/// <param name="Arguments">The arguments of the call.</param>
/// <param name="TypeBefore">The type of the step before it, or for the first one of the step that calls.</param>
/// <param name="Context">The scenario's titles and tags, by which a binding may be scoped.</param>
internal sealed record BoundStep(
    Step Written, CallArguments Arguments, StepDefinitionType TypeBefore, StepContext Context)
{
    private StepDefinitionKeyword Keyword => Written.KeywordType switch
    {
        StepKeywordType.CONTEXT => StepDefinitionKeyword.Given,
        StepKeywordType.ACTION => StepDefinitionKeyword.When,
        StepKeywordType.OUTCOME => StepDefinitionKeyword.Then,
        _ => StepDefinitionKeyword.And,
    };

    public StepDefinitionType Type => Keyword switch
    {
        StepDefinitionKeyword.Given => StepDefinitionType.Given,
        StepDefinitionKeyword.When => StepDefinitionType.When,
        StepDefinitionKeyword.Then => StepDefinitionType.Then,
        _ => TypeBefore,
    };

    /// <summary>Its text with all the arguments spelt out.</summary>
    public string Filled => Arguments.WithTexts(Written.Text);

    public string Shown => Written.Keyword + Filled;

    public SpeltText Spell(ArgumentChoice choice) => Arguments.Spell(Written.Text, choice);

    /// <summary>The step with a variable for each argument.</summary>
    public StepInstance ForOurs() => ForOurs(Arguments.WithVariables(Written.Text));

    public StepInstance ForOurs(string text) => Instance(text, Arguments.WithVariables, Arguments.WithVariables);

    /// <summary>The step for the team's bindings, which fill no variables in a doc string or table.</summary>
    public StepInstance ForTheirs(string text) => Instance(text, FillDocString, Arguments.WithTexts);

    private string FillDocString(string template)
    {
        var start = template.TrimStart();
        if (start.StartsWith('{') || start.StartsWith('['))
        {
            return Arguments.FillJson(Arguments.WithVariables(template));
        }

        if (start.StartsWith('<') && template.Contains("</", StringComparison.Ordinal))
        {
            return Arguments.FillXml(Arguments.WithVariables(template));
        }

        return Arguments.WithTexts(template);
    }

    private StepInstance Instance(string text, Func<string, string> fillDocString, Func<string, string> fillCell)
    {
        string? docString = null;
        if (Written.DocString is not null)
        {
            docString = fillDocString(Written.DocString.Content);
        }

        var table = TableWith(fillCell);
        return new StepInstance(Type, Keyword, Written.Keyword, text, docString, table, Context);
    }

    private Table? TableWith(Func<string, string> fillCell)
    {
        if (Written.DataTable is null)
        {
            return null;
        }

        var rows = Written.DataTable.Rows.ConvertAll(row => row.Cells.Select(cell => fillCell(cell.Value)).ToArray());
        var table = new Table(rows[0]);
        foreach (var row in rows.Skip(1))
        {
            table.AddRow(row);
        }

        return table;
    }
}
