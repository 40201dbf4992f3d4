using JsonLite.Text;
using Reqnroll;

namespace JsonLite.Bdd.Arguments;

/// <summary>Reads and writes a table of paths and rules. Its header is optional, and may put the rule first.</summary>
internal static class PathTable
{
    private const string PathHeading = "path";
    private const string RuleHeading = "rule";
    private const int ColumnsWithRules = 2;

    public static List<PathRow> ReadWithRules(DataTable table)
    {
        if (table.Header.Count != ColumnsWithRules)
        {
            throw WrongColumns(table, "path and rule");
        }

        return Read(table);
    }

    public static List<PathRow> ReadWithOptionalRules(DataTable table)
    {
        if (table.Header.Count > ColumnsWithRules)
        {
            throw WrongColumns(table, "path and, if you like, rule");
        }

        return Read(table);
    }

    /// <summary>Writes a table to paste under a step. It has a column of rules only if a row has a rule.</summary>
    public static List<string> Write(IReadOnlyList<(string Path, string Rule)> rows)
    {
        var paths = WriteColumn(PathHeading, rows.Select(row => row.Path));
        if (rows.All(row => row.Rule == ""))
        {
            return paths.ConvertAll(path => $"  | {path} |");
        }

        var rules = WriteColumn(RuleHeading, rows.Select(row => row.Rule));
        return paths.Zip(rules, (path, rule) => $"  | {path} | {rule} |").ToList();
    }

    private static List<PathRow> Read(DataTable table)
    {
        var cells = Tables.RowsOf(table);
        var firstRow = cells[0];
        var pathColumn = 0;
        var ruleColumn = 1;
        if (AreHeadings(firstRow, RuleHeading, PathHeading))
        {
            ruleColumn = 0;
            pathColumn = 1;
        }

        List<PathRow> rows = [];
        for (var index = 0; index < cells.Length; index++)
        {
            var rule = cells[index].ElementAtOrDefault(ruleColumn) ?? "";
            rows.Add(new PathRow(cells[index][pathColumn], rule, index, ruleColumn));
        }

        if (IsHeader(firstRow))
        {
            rows.RemoveAt(0);
        }

        if (rows.Count == 0)
        {
            throw new JsonLiteException(
                "The table has a header and no rows. For a key that is called path, write $.path.");
        }

        return rows;
    }

    private static bool IsHeader(string[] row) =>
        AreHeadings(row, PathHeading)
        || AreHeadings(row, PathHeading, RuleHeading)
        || AreHeadings(row, RuleHeading, PathHeading);

    private static bool AreHeadings(string[] row, params string[] headings) =>
        row.SequenceEqual(headings, StringComparer.OrdinalIgnoreCase);

    private static JsonLiteException WrongColumns(DataTable table, string wanted)
    {
        var found = Prose.Count(table.Header.Count, "column");
        return new JsonLiteException($"The table must have the columns {wanted}, but has {found}.");
    }

    private static List<string> WriteColumn(string heading, IEnumerable<string> values)
    {
        var cells = values.Prepend(heading).Select(EscapeCell).ToList();
        var width = cells.Max(cell => cell.Length);
        return cells.ConvertAll(cell => cell.PadRight(width));
    }

    private static string EscapeCell(string text) => text
        .Replace(@"\", @"\\", StringComparison.Ordinal)
        .Replace("|", @"\|", StringComparison.Ordinal);
}
