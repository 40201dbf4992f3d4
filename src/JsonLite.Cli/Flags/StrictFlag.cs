using System.CommandLine;
using JsonLite.Reporting;

namespace JsonLite.Cli.Flags;

/// <summary>The option, taken by every command, that makes a warning a failure.</summary>
internal static class StrictFlag
{
    public static Option<bool> Option { get; } = new("--strict")
    {
        Description = "Make a warning a failure.",
        Recursive = true,
    };

    public static bool IsSet(ParseResult parsed) => parsed.GetValue(Option) || Switches.Strict;

    /// <summary>Ends a command that gives no verdict, if it has written warnings in strict mode.</summary>
    public static void StopIfWarned(IReadOnlyList<string> warnings, ParseResult parsed)
    {
        if (warnings.Count > 0 && IsSet(parsed))
        {
            throw new JsonLiteException(Report.StrictHeadline);
        }
    }
}
