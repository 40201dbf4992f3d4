using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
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

    // The line is written piece by piece, because a million mismatches do not belong in one string.
    public void Print(Input input, Verdict verdict)
    {
        Terminal.ClearProgress();
        var bufferSize = verdict.Passed ? BufferSizeForMatch : BufferSizeForMismatches;
        using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: bufferSize);

        output.Write($"{{\"file\": {JsonText.Quote(input.Name)}, ");
        if (input.Line is not null)
        {
            output.Write($"\"line\": {input.Line}, ");
        }

        var match = verdict.Passed ? "true" : "false";
        output.Write($"\"match\": {match}, \"mismatches\": [");
        WriteMismatches(output, verdict);
        output.Write(']');
        WriteWarnings(output, verdict);
        output.WriteLine('}');
    }

    public void PrintLineCount(int matched, int total)
    {
        // A program expects a verdict on every line of the output, and can count them itself.
    }

    // A line without warnings has no key for them.
    private static void WriteWarnings(StreamWriter output, Verdict verdict)
    {
        if (verdict.Warnings.Count == 0)
        {
            return;
        }

        var warnings = string.Join(", ", verdict.Warnings.Select(warning => JsonText.Quote(warning.ToString())));
        output.Write($", \"warnings\": [{warnings}]");
    }

    private void WriteMismatches(StreamWriter output, Verdict verdict)
    {
        var wording = new FindingWording(new ValuePrinter(Masks.None, full));
        var separator = "";
        foreach (var finding in verdict.InDocumentOrder())
        {
            var path = JsonText.Quote(finding.Path());
            var message = JsonText.Quote(wording.Message(finding));
            var source = JsonText.Quote(finding.Source.ToString());

            output.Write($"{separator}{{\"path\": {path}, \"message\": {message}, ");
            output.Write($"\"kind\": \"{finding.Kind}\", \"source\": {source}}}");
            separator = ", ";
        }
    }
}
