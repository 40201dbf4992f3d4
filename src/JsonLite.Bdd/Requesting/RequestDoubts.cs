using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Interpolation;
using Reqnroll;

namespace JsonLite.Bdd.Requesting;

/// <summary>Warns of what a step would send as it is written, and was probably not meant to.</summary>
internal sealed class RequestDoubts(Scenario scenario, StepWarnings warnings)
{
    /// <summary>Looks at a URL, or at a part of one. A wrong one often gets the 404 that a scenario expects.</summary>
    public void OfUrl(string template)
    {
        foreach (var (text, name) in ForeignPlaceholders.In(template))
        {
            warnings.Add(
                $"{text} is not a variable here, so the URL has it as it is written.",
                $"Write {TemplatePart.Reference(name)}, or percent-encode it if it is meant as text.");
        }

        foreach (var part in TemplatePart.Parse(template))
        {
            if (part.IsVariable && IsNull(part.Text))
            {
                warnings.Add(
                    $"{TemplatePart.Reference(part.Text)} is null, so the URL has the text \"null\".",
                    "Check the value before you remember it, or write null if that text is meant.");
            }
        }
    }

    /// <summary>Looks at a table of query parameters.</summary>
    public void OfQuery(DataTable table)
    {
        OfFields(table);
        foreach (var row in Tables.RowsOf(table))
        {
            OfUrl($"?{row[0]}={row[1]}");
        }
    }

    /// <summary>Looks at a table of names and values that has been read without an error.</summary>
    public void OfFields(DataTable table)
    {
        var firstRow = Tables.RowsOf(table)[0];
        var isSentAsData = !FieldTable.IsHeader(firstRow);
        if (isSentAsData && table.RowCount > 0 && Headings.SeemToBe(firstRow[0], firstRow[1]))
        {
            warnings.Add(
                $"The row | {firstRow[0]} | {firstRow[1]} | looks like the table's header, but is sent as data.",
                "Write | name | value | in its place, or above it if it is data.");
        }
    }

    // A name with a prefix, such as "new:uuid", is not remembered, and asking for it could make another value.
    private bool IsNull(string name)
    {
        if (name.Contains(':', StringComparison.Ordinal))
        {
            return false;
        }

        return scenario.Variables.Alone(TemplatePart.Reference(name))?.Type == JsonTypes.Null;
    }
}
