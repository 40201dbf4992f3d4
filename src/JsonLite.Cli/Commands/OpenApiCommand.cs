using System.CommandLine;
using JsonLite.Cli.Flags;
using JsonLite.Cli.Inputs;
using JsonLite.Cli.Output;
using JsonLite.Cli.Recordings;
using JsonLite.Cli.Results;
using JsonLite.Documents;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Routing;
using JsonLite.Http.Sending;

namespace JsonLite.Cli.Commands;

/// <summary><c>jsonlite openapi</c> checks recorded traffic against an OpenAPI description.</summary>
internal sealed class OpenApiCommand : Command
{
    private readonly Argument<string> _description =
        FileArguments.One("DESCRIPTION", "Swagger 2.0, OpenAPI 3.0 or 3.1, as JSON or YAML. - is standard input.");

    private readonly Argument<string[]> _recordings =
        FileArguments.OneOrMore("TRAFFIC", "A HAR file, from a browser or a proxy. - is standard input.");

    private readonly Option<string> _baseUrl = new("--base-url")
    {
        Description = "Check only the requests to URLs under this one.",
        HelpName = "URL",
    };

    private readonly Option<string[]> _except = new("--except")
    {
        Description = "Leave out an operation, such as \"GET /orders/{id}\" or \"/admin/*\". It may be repeated.",
        HelpName = "OPERATION",
    };

    private readonly ResultFlags _resultFlags = new();
    private readonly LimitFlags _limitFlags = new();
    private readonly SchemaUrlFlag _schemaUrlFlag = new();

    public OpenApiCommand()
        : base("openapi", "Check recorded traffic against an OpenAPI description.")
    {
        Add(_description);
        Add(_recordings);
        Add(_baseUrl);
        Add(_except);
        _resultFlags.AddTo(this);
        _schemaUrlFlag.AddTo(this);
        _limitFlags.AddTo(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var descriptionFile = parsed.GetRequiredValue(_description);
        var recordings = parsed.GetRequiredValue(_recordings);
        InputFiles.RequireStandardInputAtMostOnce([descriptionFile, .. recordings]);

        var options = _schemaUrlFlag.Apply(new SchemaOptions { Limits = _limitFlags.Read(parsed) }, parsed);
        var check = new EntryCheck(Load(descriptionFile, options), options.Limits)
        {
            BaseUrl = ReadBaseUrl(parsed),
            Except = Array.ConvertAll(parsed.GetValue(_except) ?? [], Exemption.Parse),
            IsStrict = StrictFlag.IsSet(parsed),
        };

        var entries = recordings.SelectMany(file => HarFile.Read(file, options.Limits));
        return Report(entries.Select(check.Run), _resultFlags.CreatePrinter(parsed));
    }

    private static int Report(IEnumerable<EntryResult> results, IResultPrinter printer)
    {
        List<int> outcomes = [];
        var leftOut = 0;
        foreach (var result in results)
        {
            printer.PrintEntry(result);
            if (result is EntryResult.Checked done)
            {
                var warnings = done.Verdict.Warnings.Select(warning => done.Report.Masks.Apply(warning.ToString()));
                Terminal.Warn(warnings.Select(warning => $"{result.Title}: {warning}"));
                outcomes.Add(ExitCode.Of(done.Verdict));
            }
            else if (result is EntryResult.NotChecked broken)
            {
                outcomes.Add(Terminal.Fail($"{result.Title}: {broken.Error}"));
            }
            else
            {
                leftOut++;
            }
        }

        if (outcomes.Count == 0)
        {
            var cause = leftOut == 0 ? "the recording has no entries" : "every entry was left out";
            return Terminal.Fail($"Nothing was checked: {cause}.");
        }

        printer.PrintEntryCount(outcomes.Count(outcome => outcome == ExitCode.Success), outcomes.Count, leftOut);
        return outcomes.Max();
    }

    private static ApiDescription Load(string file, SchemaOptions options)
    {
        var name = InputFiles.NameOf(file);
        var origin = ApiDescription.OriginOf(name);
        using var stream = InputFiles.Open(file, origin);
        var bytes = InputBytes.FromStream(stream, origin, options.Limits);

        // For standard input this is a name in the working directory, so references start from there.
        return ApiDescription.Read(bytes, name, Path.GetFullPath(file), options);
    }

    private Uri? ReadBaseUrl(ParseResult parsed)
    {
        var text = parsed.GetValue(_baseUrl);
        if (text is null)
        {
            return null;
        }

        return Urls.Parse(text, "base URL");
    }
}
