using System.CommandLine;
using System.CommandLine.Parsing;
using JsonLite.Cli.Inputs;
using JsonLite.Text;

namespace JsonLite.Cli.Commands;

/// <summary>Explains a command line that cannot be run.</summary>
internal static class UsageErrors
{
    /// <returns>The message for the first fault, or null if the command line can be run.</returns>
    public static string? Of(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;

        var unknownOption = FindUnknownOption(parsed);
        if (unknownOption is not null)
        {
            var suggestion = Spelling.Suggest(unknownOption, command.Options.Select(option => option.Name));
            return $"Unknown option \"{unknownOption}\".{suggestion} {PointerToHelp(command)}";
        }

        if (parsed.Errors.Count == 0)
        {
            return null;
        }

        if (command.Subcommands.Count > 0 && parsed.UnmatchedTokens.Count > 0)
        {
            var unknownCommand = parsed.UnmatchedTokens[0];
            var knownCommands = command.Subcommands.Select(known => known.Name).ToList();
            return $"Unknown command \"{unknownCommand}\".{Spelling.SuggestOrList(unknownCommand, knownCommands)}";
        }

        return $"{OnOneLine(parsed.Errors[0].Message)} {PointerToHelp(command)}";
    }

    // The parser takes a misspelt option for a file name, and the check would then run without the option.
    private static string? FindUnknownOption(ParseResult parsed)
    {
        // After "--", a name that starts with a hyphen really is a file's.
        foreach (var token in parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash))
        {
            var looksLikeOption = token.Value.StartsWith('-') && token.Value != InputFiles.StandardInput;
            if (looksLikeOption && BelongsToNoOption(token, parsed))
            {
                var nameWithoutValue = token.Value.Split('=')[0];
                return nameWithoutValue;
            }
        }

        return null;
    }

    /// <summary>Whether the parser left the token over, or took it for one of the command's own arguments.</summary>
    private static bool BelongsToNoOption(Token token, ParseResult parsed)
    {
        if (parsed.UnmatchedTokens.Contains(token.Value))
        {
            return true;
        }

        var arguments = parsed.CommandResult.Children.OfType<ArgumentResult>();
        return arguments.Any(argument => argument.Tokens.Contains(token));
    }

    private static string PointerToHelp(Command command)
    {
        var isSubcommand = command.Parents.Any();
        if (isSubcommand)
        {
            return $"See \"jsonlite {command.Name} --help\".";
        }

        return "See \"jsonlite --help\".";
    }

    // The parser lists the values that an option takes on indented lines.
    private static string OnOneLine(string message) =>
        message.ReplaceLineEndings(" ").Replace("\t", "", StringComparison.Ordinal);
}
