using System.CommandLine;
using JsonLite.Cli.Flags;
using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Inference;

namespace JsonLite.Cli.Commands;

/// <summary><c>jsonlite infer</c> writes a schema from examples.</summary>
internal sealed class InferCommand : Command
{
    private readonly Argument<string[]> _files = FileArguments.OneOrMore("FILE", "The examples. - is standard input.");

    private readonly Option<string> _dialect = new Option<string>("--dialect")
    {
        Description = "The language to write. The default is dsl.",
    }.AcceptOnlyFromAmong(DialectNames.Dsl, DialectNames.Lite, DialectNames.Fields);

    private readonly Option<bool> _detectFormats = new("--formats")
    {
        Description = "Detect uuid, date, datetime, email, url and ip in strings.",
    };

    private readonly LinesFlag _linesFlag = new();
    private readonly LimitFlags _limitFlags = new();

    public InferCommand()
        : base("infer", "Write a schema that all the documents match.")
    {
        Add(_files);
        Add(_dialect);
        Add(_detectFormats);
        _linesFlag.AddTo(this);
        _limitFlags.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var limits = _limitFlags.Read(parsed);
        var dialect = DialectNames.Parse(parsed.GetValue(_dialect) ?? DialectNames.Dsl);
        var inferrer = new Inferrer(dialect, parsed.GetValue(_detectFormats));

        var files = parsed.GetRequiredValue(_files);
        InputFiles.RequireStandardInputAtMostOnce(files);
        foreach (var input in _linesFlag.InputsIn(files, limits, parsed))
        {
            var document = input.Read();
            inferrer.Add(document.Root);
            document.Recycle();
        }

        Terminal.Write(inferrer.ToSchema(limits).ToString());
        return ExitCode.Success;
    }
}
