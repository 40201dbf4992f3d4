using JsonLite.Documents;
using JsonLite.Text;
using Reqnroll;

namespace JsonLite.Bdd.Arguments;

/// <summary>Reads the table of a multipart form, whose header row says which columns it has.</summary>
internal static class PartTable
{
    private const string Name = "name";
    private const string Value = "value";
    private const string File = "file";
    private const string Type = "type";

    private static readonly string[] Columns = [Name, Value, File, Type];

    public static List<PartRow> Read(DataTable table)
    {
        var rows = Tables.RowsOf(table);
        var columns = rows[0].Select(ColumnOf).ToList();
        CheckColumns(columns, headings: rows[0]);
        if (rows.Length == 1)
        {
            throw new JsonLiteException("The table has only its header row. Add a row for each field or file.");
        }

        return rows.Skip(1).Select(row => ReadRow(row, columns)).ToList();
    }

    private static string ColumnOf(string heading)
    {
        if (FieldTable.IsNameHeading(heading))
        {
            return Name;
        }

        return heading.ToLowerInvariant();
    }

    private static void CheckColumns(List<string> columns, string[] headings)
    {
        const string Advice = "The table starts with a header row such as | name | value | file | type |.";

        var unknown = columns.FindIndex(column => !Columns.Contains(column));
        if (unknown >= 0)
        {
            var suggestion = Spelling.Suggest(columns[unknown], Columns);
            throw new JsonLiteException($"Unknown column {JsonText.Quote(headings[unknown])}.{suggestion} {Advice}");
        }

        var hasContent = columns.Contains(Value) || columns.Contains(File);
        var hasRepeats = columns.Distinct().Count() < columns.Count;
        if (!columns.Contains(Name) || !hasContent || hasRepeats)
        {
            throw new JsonLiteException($"The table needs \"name\", and \"value\" or \"file\", each once. {Advice}");
        }
    }

    private static PartRow ReadRow(string[] cells, List<string> columns)
    {
        string Cell(string column) => cells.ElementAtOrDefault(columns.IndexOf(column)) ?? "";

        var row = new PartRow(Cell(Name), Cell(Value), Cell(File), Cell(Type));
        if (row.Value != "" && row.File != "")
        {
            throw new JsonLiteException(
                $"The part {JsonText.Quote(row.Name)} has both a value and a file. Give each a row of its own.");
        }

        return row;
    }
}
