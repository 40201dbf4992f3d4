namespace JsonLite.Reporting;

/// <summary>The table under the marked document: each path, and the line of the expectation that it broke.</summary>
internal static class PathIndex
{
    private const int WidestPathColumn = 60;

    public static IEnumerable<ReportLine> Lines(List<FindingGroup> entries)
    {
        var rows = entries.ConvertAll(entry => (Path: Label(entry), entry.First.Source));
        var longestPath = rows.Max(row => row.Path.Length);
        var width = Math.Min(longestPath, WidestPathColumn);
        var lines = rows.Select(row => new ReportLine($"  {row.Path.PadRight(width)}  {row.Source}"));

        // One value can break two rules that stand on the same line.
        return lines.Distinct();
    }

    private static string Label(FindingGroup entry)
    {
        var count = entry.Findings.Count;
        if (count == 1)
        {
            return entry.First.Path();
        }

        var path = entry.First.Path(fold: true);
        if (entry.IsOfMissingItems)
        {
            return $"{path}, {count} missing";
        }

        return $"{path}, {count} of {entry.Places}";
    }
}
