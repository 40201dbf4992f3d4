using System.CommandLine;
using System.CommandLine.Help;
using JsonLite;
using JsonLite.Cli.Commands;
using JsonLite.Cli.Flags;
using JsonLite.Cli.Output;

const string Description =
    "Checks JSON against schemas and baselines. Exit code 0: a match. 1: a mismatch. 2: the check could not run.";

Terminal.Open();

var root = new Command("jsonlite", Description)
{
    new HelpOption { Recursive = true },
    new VersionOption(),
    StrictFlag.Option,
    new MatchCommand(),
    new DiffCommand(),
    new AcceptCommand(Prompt.OfTerminal()),
    new OpenApiCommand(),
    new CheckCommand(),
    new InferCommand(),
    new SampleCommand(),
    new ConvertCommand(),
};

if (args.Length == 0)
{
    args = ["--help"];
}

// Without this, a file name that starts with @ would be read as a list of arguments.
var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
var parsed = root.Parse(args, configuration);
try
{
    var usageError = UsageErrors.Of(parsed);
    if (usageError is not null)
    {
        return Terminal.Fail(usageError);
    }

    // The default handler would print a stack trace, and end with the exit code of a mismatch.
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (error is JsonLiteException or IOException or UnauthorizedAccessException)
{
    return Terminal.Fail(error.Message);
}
