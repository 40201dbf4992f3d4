using System.CommandLine;
using JsonLite.Cli.Flags;
using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Documents;

namespace JsonLite.Cli.Commands;

/// <summary><c>jsonlite check</c> loads schemas, only to see whether they are valid.</summary>
internal sealed class CheckCommand : Command
{
    private readonly Argument<string[]> _schemaFiles = FileArguments.OneOrMore("SCHEMA", SchemaFlags.ArgumentHelp);

    private readonly SchemaFlags _schemaFlags = new();

    public CheckCommand()
        : base("check", "Check that schemas are valid, with all that they refer to.")
    {
        Add(_schemaFiles);
        _schemaFlags.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var files = parsed.GetRequiredValue(_schemaFiles);
        InputFiles.RequireStandardInputAtMostOnce(files);

        var worstOutcome = ExitCode.Success;
        foreach (var file in files)
        {
            var outcome = Check(file, parsed);
            worstOutcome = Math.Max(worstOutcome, outcome);
        }

        return worstOutcome;
    }

    private int Check(string file, ParseResult parsed)
    {
        try
        {
            _schemaFlags.Load(file, parsed);
            Terminal.Write(JsonText.Printable($"{InputFiles.NameOf(file)} is valid."));
            return ExitCode.Success;
        }
        catch (JsonLiteException error)
        {
            return Terminal.Fail(error.Message);
        }
    }
}
