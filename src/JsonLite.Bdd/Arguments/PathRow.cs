namespace JsonLite.Bdd.Arguments;

/// <summary>One row of a table of paths.</summary>
/// <param name="Path">The path, with its variables still in it.</param>
/// <param name="Rule">The rule, which is empty if the row has none.</param>
/// <param name="Row">The row's index in the table. A header counts as a row.</param>
/// <param name="Column">The index of the column that holds the rule.</param>
internal sealed record PathRow(string Path, string Rule, int Row, int Column)
{
    public bool HasRule => Rule != "";
}
