using System.CommandLine;
using JsonLite.Cli.Flags;
using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Documents;

namespace JsonLite.Cli.Commands;

/// <summary><c>jsonlite diff</c> compares a document with a baseline.</summary>
internal sealed class DiffCommand : Command
{
    private readonly Argument<string> _baselineFile =
        FileArguments.One("BASELINE", "The JSON that is expected. - is standard input.");

    private readonly Argument<string> _file = FileArguments.One("FILE", "The JSON to check. - is standard input.");

    private readonly AtFlag _atFlag = new();
    private readonly DiffFlags _diffFlags = new();
    private readonly VariablesFlag _variablesFlag = new();
    private readonly ResultFlags _resultFlags = new();
    private readonly LimitFlags _limitFlags = new();

    public DiffCommand()
        : base("diff", "Compare a document with a baseline.")
    {
        Add(_baselineFile);
        Add(_file);
        _atFlag.AddTo(this);
        _diffFlags.AddTo(this);
        _variablesFlag.AddTo(this);
        _resultFlags.AddTo(this);
        _limitFlags.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var plan = _diffFlags.Read(parsed);
        var limits = _limitFlags.Read(parsed);
        var baselineFile = parsed.GetRequiredValue(_baselineFile);
        var file = parsed.GetRequiredValue(_file);
        InputFiles.RequireStandardInputAtMostOnce([baselineFile, file]);

        var baseline = InputFiles.Read(baselineFile, Origin.Baseline, limits, _variablesFlag.Read(parsed));
        var input = Input.WholeFile(file, limits);
        var actual = _atFlag.PartOf(input.Read().Root, parsed);
        var comparison = new Comparison(baseline.Root, actual, plan);

        var baselineTitle = $"baseline \"{InputFiles.NameOf(baselineFile)}\"";
        var verdict = comparison.ToVerdict(baselineTitle, _diffFlags.Write) with { IsStrict = StrictFlag.IsSet(parsed) };
        Terminal.Warn(input.Title, verdict.Warnings);
        _resultFlags.CreatePrinter(parsed).Print(input, verdict);
        return ExitCode.Of(verdict);
    }
}
