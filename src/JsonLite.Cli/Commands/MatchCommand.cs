using System.CommandLine;
using JsonLite.Cli.Flags;
using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Cli.Results;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Cli.Commands;

/// <summary><c>jsonlite match</c> checks documents against a schema.</summary>
internal sealed class MatchCommand : Command
{
    private readonly Argument<string> _schemaFile = FileArguments.One("SCHEMA", SchemaFlags.ArgumentHelp);

    private readonly Argument<string[]> _files =
        FileArguments.OneOrMore("FILE", "The JSON to check. - is standard input.");

    private readonly AtFlag _atFlag = new();
    private readonly LinesFlag _linesFlag = new();
    private readonly ResultFlags _resultFlags = new();
    private readonly SchemaFlags _schemaFlags = new();

    public MatchCommand()
        : base("match", "Check documents against a schema.")
    {
        Add(_schemaFile);
        Add(_files);
        _atFlag.AddTo(this);
        _linesFlag.AddTo(this);
        _resultFlags.AddTo(this);
        _schemaFlags.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var schemaFile = parsed.GetRequiredValue(_schemaFile);
        var files = parsed.GetRequiredValue(_files);
        InputFiles.RequireStandardInputAtMostOnce([schemaFile, .. files]);

        // A schema that has only definitions has no root. Asking for it here gives one error, not one per document.
        var schema = _schemaFlags.LoadAndWarn(schemaFile, parsed);
        _ = schema.Root;

        var at = _atFlag.Read(parsed);
        var printer = _resultFlags.CreatePrinter(parsed);
        var isStrict = StrictFlag.IsSet(parsed);
        var worstOutcome = ExitCode.Success;
        var matched = 0;
        var total = 0;
        foreach (var input in _linesFlag.InputsIn(files, schema.Options.Limits, parsed))
        {
            var outcome = Match(schema, at, input, printer, isStrict);
            worstOutcome = Math.Max(worstOutcome, outcome);
            total++;
            if (outcome == ExitCode.Success)
            {
                matched++;
            }
        }

        if (_linesFlag.IsSet(parsed))
        {
            printer.PrintLineCount(matched, total);
        }

        return worstOutcome;
    }

    /// <returns>The exit code that this document alone would give.</returns>
    private static int Match(LiteSchema schema, PathQuery? at, Input input, IResultPrinter printer, bool isStrict)
    {
        try
        {
            var document = input.Read();
            var verdict = schema.Check(document.Root, at) with { IsStrict = isStrict };

            // The schema's own warnings come first, and were written when it was loaded.
            Terminal.Warn(input.Title, verdict.Warnings.Skip(schema.LoadWarnings.Count));
            printer.Print(input, verdict);

            var outcome = ExitCode.Of(verdict);
            document.Recycle();
            return outcome;
        }
        catch (JsonLiteException error)
        {
            // One document that cannot be checked must not hide the verdicts on the others.
            return Terminal.Fail(Explain(error, input));
        }
    }

    private static string Explain(JsonLiteException error, Input input)
    {
        var message = error.Message;
        var namesTheFile = message.Contains(InputFiles.NameOf(input.Name), StringComparison.Ordinal);
        if (!namesTheFile)
        {
            message = $"{input.Title}: {message}";
        }

        var isAboutWholeFile = input.Line is null && error is not SchemaException;
        var hasTextAfterDocument = message.Contains(SyntaxErrors.MoreText, StringComparison.Ordinal);
        if (isAboutWholeFile && hasTextAfterDocument)
        {
            return $"{message} For JSON Lines, add --lines.";
        }

        return message;
    }
}
