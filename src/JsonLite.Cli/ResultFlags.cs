using System.CommandLine;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Reporting;

namespace JsonLite.Cli;

/// <summary>The options that say how a verdict is printed, and the printing.</summary>
internal sealed class ResultFlags
{
    private readonly Option<string> _format = new Option<string>("--format") { Description = "text is the report; json is one line for each document." }
        .AcceptOnlyFromAmong("text", "json");

    private readonly Option<bool> _full = new("--full") { Description = "Show every mismatch and whole values, however long the report gets." };

    public ResultFlags(Command command)
    {
        command.Add(_format);
        command.Add(_full);
    }

    public bool IsJson(ParseResult parsed) => parsed.GetValue(_format) == "json";

    /// <returns>The exit code.</returns>
    public int Print(Input input, Verdict verdict, ParseResult parsed)
    {
        var full = parsed.GetValue(_full) || Switches.Full;
        if (IsJson(parsed))
        {
            WriteJson(input, verdict, full);
        }
        else if (!verdict.Passed)
        {
            var report = new Report { Subject = input.Title, Full = full, FullSwitch = "Add --full" };
            Terminal.Write(report.Lines(verdict).ToText(Terminal.HasColor) + Environment.NewLine);
        }
        else if (input.Line is null)
        {
            Terminal.Write(JsonText.Printable($"{input.Title} matches."));
        }

        return verdict.Passed ? ExitCode.Success : ExitCode.Mismatch;
    }

    // Written piece by piece, because a million mismatches do not belong in one string.
    private static void WriteJson(Input input, Verdict verdict, bool full)
    {
        Terminal.Progress("");
        using var output = new StreamWriter(Console.OpenStandardOutput(), bufferSize: verdict.Passed ? 256 : 16384);
        var wording = new FindingWording(new ValuePrinter(Masks.None, full));
        output.Write($"{{\"file\": {JsonText.Quote(input.Name)}, {(input.Line is { } line ? $"\"line\": {line}, " : "")}");
        output.Write($"\"match\": {(verdict.Passed ? "true" : "false")}, \"mismatches\": [");
        var separator = "";
        foreach (var finding in verdict.InDocumentOrder())
        {
            output.Write($"{separator}{{\"path\": {JsonText.Quote(finding.Path())}, \"message\": {JsonText.Quote(wording.Message(finding))}, ");
            output.Write($"\"kind\": \"{finding.Kind}\", \"source\": {JsonText.Quote(finding.Source.ToString())}}}");
            separator = ", ";
        }

        output.WriteLine("]}");
    }
}
