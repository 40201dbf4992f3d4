using JsonLite.Http;
using JsonLite.Interpolation;
using JsonLite.Text;
using Reqnroll;

namespace JsonLite.Bdd.Arguments;

/// <summary>One row of a table of paths.</summary>
/// <param name="Path">With its variables still in it.</param>
/// <param name="Rule">Empty if there is none.</param>
/// <param name="Row">The rule's row, counted from the table's first.</param>
/// <param name="Column">The rule's column.</param>
internal sealed record PathRow(string Path, string Rule, int Row, int Column);

/// <summary>Reads a step's table. Reqnroll takes the first row for a header, so one that is data is put back.</summary>
internal static class Tables
{
    private static readonly string[] NameHeadings = ["name", "key", "header", "field", "parameter", "param"];

    public static List<Field> Fields(DataTable table, Variables variables)
    {
        var rows = Rows(table);
        if (rows[0].Length != 2)
        {
            throw new JsonLiteException($"The table must have two columns, name and value, but has {rows[0].Length}.");
        }

        var hasHeader = NameHeadings.Contains(rows[0][0], StringComparer.OrdinalIgnoreCase) && Is(rows[0][1], "value");
        return [.. rows.Skip(hasHeader ? 1 : 0).Select(row => new Field(variables.Fill(row[0]), variables.Fill(row[1])))];
    }

    public static List<PathRow> Paths(DataTable table, bool needsRules)
    {
        var rows = Rows(table);
        if (rows[0].Length > 2 || (needsRules && rows[0].Length < 2))
        {
            var columns = needsRules ? "path and rule" : "path and, if you like, rule";
            throw new JsonLiteException($"The table must have the columns {columns}, but has {Prose.Count(rows[0].Length, "column")}.");
        }

        var (path, rule) = rows[0] is [var first, var second] && Is(first, "rule") && Is(second, "path") ? (1, 0) : (0, 1);
        var hasHeader = Is(rows[0][path], "path") && (rows[0].Length == 1 || Is(rows[0][rule], "rule"));
        List<PathRow> paths = [.. rows.Select((row, index) => new PathRow(row[path], row.ElementAtOrDefault(rule) ?? "", index, rule)).Skip(hasHeader ? 1 : 0)];
        return paths is [] ? throw new JsonLiteException("The table has a header and no rows. For a key that is called path, write $.path.") : paths;
    }

    public static IEnumerable<string> Write(IEnumerable<(string Path, string Rule)> rows)
    {
        static string Cell(string text) => text.Replace(@"\", @"\\", StringComparison.Ordinal).Replace("|", @"\|", StringComparison.Ordinal);

        var cells = rows.Prepend((Path: "path", Rule: "rule")).Select(row => (Path: Cell(row.Path), Rule: Cell(row.Rule))).ToList();
        var (pathWidth, ruleWidth) = (cells.Max(row => row.Path.Length), cells.Max(row => row.Rule.Length));
        var hasRules = cells.Skip(1).Any(row => row.Rule is not "");
        return cells.Select(row => $"  | {row.Path.PadRight(pathWidth)} |{(hasRules ? $" {row.Rule.PadRight(ruleWidth)} |" : "")}");
    }

    private static string[][] Rows(DataTable table) => [[.. table.Header], .. table.Rows.Select(row => row.Values.ToArray())];

    private static bool Is(string cell, string heading) => cell.Equals(heading, StringComparison.OrdinalIgnoreCase);
}
