using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace JsonLite.Cli.Flags;

/// <summary>Makes options that take a whole number, and whose errors say which numbers they take.</summary>
internal static class NumberOptions
{
    /// <summary>An option that takes a number from 1 up.</summary>
    public static Option<int?> Positive(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result => ParsePositive(result, name),
    };

    /// <summary>An option that also takes zero and negative numbers.</summary>
    public static Option<int?> Signed(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result => ParseSigned(result, name),
    };

    private static int ParsePositive(ArgumentResult result, string name)
    {
        var text = result.Tokens[0].Value;
        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) || number == 0)
        {
            result.AddError($"{name} takes a whole number from 1 to {int.MaxValue}, but found \"{text}\".");
        }

        return number;
    }

    private static int ParseSigned(ArgumentResult result, string name)
    {
        var text = result.Tokens[0].Value;
        if (!int.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number))
        {
            result.AddError($"{name} takes a whole number of at most {int.MaxValue}, but found \"{text}\".");
        }

        return number;
    }
}
