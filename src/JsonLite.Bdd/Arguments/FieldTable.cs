using JsonLite.Http;
using JsonLite.Interpolation;
using Reqnroll;

namespace JsonLite.Bdd.Arguments;

/// <summary>Reads a table of names and values: headers, query parameters or the fields of a form.</summary>
internal static class FieldTable
{
    private const int Columns = 2;

    private static readonly string[] NameHeadings = ["name", "key", "header", "field", "parameter", "param"];

    public static bool IsNameHeading(string cell) => NameHeadings.Contains(cell, StringComparer.OrdinalIgnoreCase);

    public static List<Field> Read(DataTable table, Variables variables) =>
        ReadUnfilled(table).ConvertAll(row => new Field(variables.Fill(row.Name), variables.Fill(row.Value)));

    /// <summary>Gives the rows with their variables still in them.</summary>
    public static List<Field> ReadUnfilled(DataTable table)
    {
        var rows = Tables.RowsOf(table);
        var firstRow = rows[0];
        if (firstRow.Length != Columns)
        {
            throw new JsonLiteException($"The table must have two columns, name and value, but has {firstRow.Length}.");
        }

        if (IsHeader(firstRow))
        {
            rows = rows[1..];
        }

        return rows.Select(row => new Field(row[0], row[1])).ToList();
    }

    public static bool IsHeader(string[] row) =>
        IsNameHeading(row[0]) && row[1].Equals("value", StringComparison.OrdinalIgnoreCase);
}
