using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Cli.Recordings;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Reporting;
using JsonLite.Text;

namespace JsonLite.Cli.Results;

/// <summary>Prints verdicts for a person to read.</summary>
/// <param name="full">Whether a report shows every mismatch and whole values.</param>
/// <param name="writePart">Writes the flag that points a check at a part.</param>
internal sealed class TextResultPrinter(bool full, PartWriter writePart) : IResultPrinter
{
    public void Print(Input input, Verdict verdict)
    {
        if (!verdict.Passed)
        {
            PrintFailure(new Report { Subject = input.Title }, verdict);
            return;
        }

        // The lines that match in JSON Lines are only counted, or they would bury the failures.
        if (input.Line is null)
        {
            Terminal.Write(JsonText.Printable($"{input.Title} matches."));
        }
    }

    public void PrintLineCount(int matched, int total)
    {
        var lines = Prose.Count(total, "line");
        Terminal.Write($"{matched} of {lines} matched.");
    }

    // As with JSON Lines, the entries that match are only counted.
    public void PrintEntry(EntryResult result)
    {
        if (result is EntryResult.Checked { Verdict.Passed: false } failed)
        {
            PrintFailure(failed.Report with { Subject = result.Title }, failed.Verdict);
        }
    }

    public void PrintEntryCount(int matched, int total, int leftOut)
    {
        var count = $"{matched} of {Prose.Count(total, "response")} matched.";
        if (leftOut > 0)
        {
            count += $" {leftOut} more left out.";
        }

        Terminal.Write(count);
    }

    private void PrintFailure(Report about, Verdict verdict)
    {
        var report = about with { Full = full, FullSwitch = "Add --full", WritePart = writePart };
        var text = report.Lines(verdict).ToText(Terminal.HasColor);
        Terminal.Write(text + Environment.NewLine);
    }
}
