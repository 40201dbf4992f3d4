using System.CommandLine;
using JsonLite.Cli.Results;
using JsonLite.Reporting;

namespace JsonLite.Cli.Flags;

/// <summary>The options that say how verdicts are printed.</summary>
internal sealed class ResultFlags
{
    private const string TextFormat = "text";
    private const string JsonFormat = "json";

    private readonly Option<string> _format = new Option<string>("--format")
    {
        Description = "text is the report; json is one line for each document.",
    }.AcceptOnlyFromAmong(TextFormat, JsonFormat);

    private readonly Option<bool> _full = new("--full")
    {
        Description = "Show every mismatch and whole values, however long the report gets.",
    };

    public void AddTo(Command command)
    {
        command.Add(_format);
        command.Add(_full);
    }

    public IResultPrinter CreatePrinter(ParseResult parsed)
    {
        var full = parsed.GetValue(_full) || Switches.Full;
        if (parsed.GetValue(_format) == JsonFormat)
        {
            return new JsonResultPrinter(full);
        }

        return new TextResultPrinter(full, AtFlag.Write);
    }
}
