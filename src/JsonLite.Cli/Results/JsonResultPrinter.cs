using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Cli.Recordings;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Reporting;

namespace JsonLite.Cli.Results;

/// <summary>Prints each verdict as one line of JSON, for a program to read.</summary>
/// <param name="full">Whether messages show whole values.</param>
internal sealed class JsonResultPrinter(bool full) : IResultPrinter
{
    // Each document gets a buffer of its own, so the short line of a match should not pay for a large one.
    private const int BufferSizeForMatch = 256;
    private const int BufferSizeForMismatches = 16 * 1024;

    public void Print(Input input, Verdict verdict)
    {
        var subject = $"\"file\": {JsonText.Quote(input.Name)}";
        if (input.Line is not null)
        {
            subject += $", \"line\": {input.Line}";
        }

        PrintVerdict(subject, verdict, Masks.None);
    }

    public void PrintLineCount(int matched, int total)
    {
        // A program expects a verdict on every line of the output, and can count them itself.
    }

    public void PrintEntry(EntryResult result)
    {
        var subject = $"\"file\": {JsonText.Quote(result.Entry.Source.File)}, \"entry\": {result.Entry.Number}";
        switch (result)
        {
            case EntryResult.Checked done:
                PrintVerdict(subject, done.Verdict, done.Report.Masks);
                break;
            case EntryResult.LeftOut:
                Terminal.Write($"{{{subject}, \"match\": true, \"mismatches\": [], \"skipped\": true}}");
                break;
            case EntryResult.NotChecked broken:
                var error = JsonText.Quote(broken.Error);
                Terminal.Write($"{{{subject}, \"match\": false, \"mismatches\": [], \"error\": {error}}}");
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(result), result, "This is not a kind of result.");
        }
    }

    public void PrintEntryCount(int matched, int total, int leftOut)
    {
        // Each entry has its line, as above.
    }

    // A line without warnings has no key for them.
    private static void WriteWarnings(StreamWriter output, Verdict verdict, Masks masks)
    {
        if (verdict.Warnings.Count == 0)
        {
            return;
        }

        var warnings = verdict.Warnings.Select(warning => JsonText.Quote(masks.Apply(warning.ToString())));
        output.Write($", \"warnings\": [{string.Join(", ", warnings)}]");
    }

    private static string Mismatch(string path, string message, MismatchKind kind, SourcePosition source) =>
        $"{{\"path\": {JsonText.Quote(path)}, \"message\": {JsonText.Quote(message)}, "
        + $"\"kind\": \"{kind}\", \"source\": {JsonText.Quote(source.ToString())}}}";

    // The line is written piece by piece, because a million mismatches do not belong in one string.
    private void PrintVerdict(string subject, Verdict verdict, Masks masks)
    {
        Terminal.ClearProgress();
        var bufferSize = verdict.Passed ? BufferSizeForMatch : BufferSizeForMismatches;
        using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: bufferSize);

        var match = verdict.Passed ? "true" : "false";
        output.Write($"{{{subject}, \"match\": {match}, \"mismatches\": [");

        var separator = "";
        foreach (var mismatch in Mismatches(verdict, masks))
        {
            output.Write(separator);
            output.Write(mismatch);
            separator = ", ";
        }

        output.Write(']');
        WriteWarnings(output, verdict, masks);
        output.WriteLine('}');
    }

    private IEnumerable<string> Mismatches(Verdict verdict, Masks masks)
    {
        foreach (var breach in verdict.Breaches)
        {
            yield return Mismatch(breach.Part, masks.Apply(breach.Message), breach.Kind, breach.Source);
        }

        var wording = new FindingWording(new ValuePrinter(masks, full));
        foreach (var finding in verdict.InDocumentOrder())
        {
            yield return Mismatch(masks.Apply(finding.Path()), wording.Message(finding), finding.Kind, finding.Source);
        }
    }
}
