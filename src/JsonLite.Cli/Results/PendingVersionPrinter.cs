using JsonLite.Baselines;
using JsonLite.Cli.Output;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Reporting;
using JsonLite.Text;

namespace JsonLite.Cli.Results;

/// <summary>Shows what accepting a received file would change.</summary>
/// <param name="full">Whether to show every difference and whole values.</param>
internal sealed class PendingVersionPrinter(bool full)
{
    private const int MostLinesOfNewFile = 40;
    private const int LongestLineOfNewFile = 200;

    public void Print(string path, PendingVersion version)
    {
        if (version.Old is null)
        {
            WriteLine($"{path} is new:");
            PrintWhole(version.Received);
        }
        else
        {
            PrintDifferences(path, version.Differences());
        }

        if (version.ErrorStatus is not null)
        {
            WriteLine($"This is an error response, with status {version.ErrorStatus}.");
        }
    }

    private void PrintDifferences(string path, List<Finding> differences)
    {
        if (differences.Count == 0)
        {
            WriteLine($"{path} would keep all its values.");
            return;
        }

        var report = new Report { Full = full, FullSwitch = "Add --full" };
        var lines = report.Lines(new Verdict(Expectation: "", differences) { Noun = "difference" });

        // The report's own headline would speak of a failed check.
        var headline = $"{path} would change in {Prose.Count(differences.Count, "place")}:";
        lines[0] = lines[0] with { Text = JsonText.Printable(headline) };
        Terminal.Write(lines.ToText(Terminal.HasColor) + Environment.NewLine);
    }

    private void PrintWhole(Node received)
    {
        var lines = CallStack.WithRoom(() => ExpandedLayout.Default.File(received)).TrimEnd().Split('\n');
        var shown = lines;
        if (!full)
        {
            shown = [.. lines.Take(MostLinesOfNewFile).Select(line => Prose.Shorten(line, LongestLineOfNewFile))];
        }

        WriteLine("");
        foreach (var line in shown)
        {
            WriteLine($"    {line}");
        }

        if (shown.Length < lines.Length)
        {
            WriteLine($"    ... {Prose.Count(lines.Length - shown.Length, "more line")}. Add --full to see all.");
        }

        WriteLine("");
    }

    private static void WriteLine(string text) => Terminal.Write(JsonText.Printable(text));
}
