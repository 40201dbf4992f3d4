using Reqnroll;

namespace JsonLite.Bdd.Arguments;

/// <summary>Reads the cells of a step's table.</summary>
internal static class Tables
{
    /// <summary>Gives all the rows. Reqnroll takes the first for a header, but in our steps it may be data.</summary>
    public static string[][] RowsOf(Table table)
    {
        var otherRows = table.Rows.Select(row => row.Values.ToArray());
        return [table.Header.ToArray(), .. otherRows];
    }
}
