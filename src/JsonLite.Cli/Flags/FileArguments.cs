using System.CommandLine;
using System.CommandLine.Parsing;
using JsonLite.Cli.Inputs;
using JsonLite.Text;

namespace JsonLite.Cli.Flags;

/// <summary>Makes the arguments that name files. Each expands its <see cref="Wildcards"/> as it is parsed.</summary>
internal static class FileArguments
{
    private const int MostFilesToName = 3;

    public static Argument<string> One(string name, string description) =>
        new(name) { Description = description, CustomParser = ParseOne };

    public static Argument<string[]> OneOrMore(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.OneOrMore, CustomParser = ParseAll };

    /// <summary>Reads an argument, or an option's value, that must stand for exactly one file.</summary>
    public static string? ParseOne(ArgumentResult result)
    {
        var files = ParseAll(result);
        if (files.Length > 1)
        {
            var examples = string.Join(", ", files.Take(MostFilesToName));
            result.AddError(
                $"The pattern \"{result.Tokens[0].Value}\" must find one file here, "
                + $"but finds {Prose.Count(files.Length, "file")}, such as {examples}.");
        }

        return files.FirstOrDefault();
    }

    private static string[] ParseAll(ArgumentResult result)
    {
        try
        {
            return result.Tokens.SelectMany(token => Wildcards.Expand(token.Value)).ToArray();
        }
        catch (Exception error) when (error is JsonLiteException or IOException or UnauthorizedAccessException)
        {
            result.AddError(error.Message);
            return [];
        }
    }
}
