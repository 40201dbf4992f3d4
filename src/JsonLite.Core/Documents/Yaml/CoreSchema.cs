using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using YamlDotNet.Core;

namespace JsonLite.Documents.Yaml;

/// <summary>
/// Gives a scalar its type as YAML 1.2's core schema does, so <c>NO</c>, <c>on</c> and a date are text. A number keeps
/// all its digits. JSON has no <c>.inf</c> or <c>.nan</c>, so those are text too.
/// </summary>
internal static partial class CoreSchema
{
    private const string TagPrefix = "tag:yaml.org,2002:";
    private const int RadixPrefixLength = 2;
    private const int Octal = 8;
    private const int Hexadecimal = 16;

    /// <summary>The scalar as JSON, or null if it is not of the type that its tag names.</summary>
    public static string? ToJson(string text, TagName tag, ScalarStyle style)
    {
        if (tag.IsEmpty && style == ScalarStyle.Plain)
        {
            return Untagged(text);
        }

        if (tag.IsEmpty)
        {
            return JsonText.Quote(text);
        }

        return tag.Value switch
        {
            TagPrefix + "null" => AsNull(text),
            TagPrefix + "bool" => AsBoolean(text),
            TagPrefix + "int" or TagPrefix + "float" => AsNumber(text),
            _ => JsonText.Quote(text),
        };
    }

    private static string Untagged(string text)
    {
        var literal = AsNull(text) ?? AsBoolean(text);
        if (literal is not null)
        {
            return literal;
        }

        return AsNumber(text) ?? JsonText.Quote(text);
    }

    private static string? AsNull(string text) => text switch
    {
        "" or "~" or "null" or "Null" or "NULL" => "null",
        _ => null,
    };

    private static string? AsBoolean(string text) => text switch
    {
        "true" or "True" or "TRUE" => "true",
        "false" or "False" or "FALSE" => "false",
        _ => null,
    };

    private static string? AsNumber(string text)
    {
        if (NumberSyntax.IsValid(text))
        {
            return text;
        }

        if (OctalInteger().IsMatch(text))
        {
            return InDecimal(text[RadixPrefixLength..], Octal);
        }

        if (HexadecimalInteger().IsMatch(text))
        {
            return InDecimal(text[RadixPrefixLength..], Hexadecimal);
        }

        var number = DecimalNumber().Match(text);
        if (!number.Success)
        {
            return null;
        }

        return Respell(number);
    }

    // JSON allows no plus sign, no leading zero, and no point without a digit on each side.
    private static string Respell(Match number)
    {
        var sign = number.Groups["minus"].Value;
        var whole = number.Groups["whole"].Value.TrimStart('0').PadLeft(1, '0');
        var fraction = number.Groups["fraction"].Value;
        if (fraction == ".")
        {
            fraction = ".0";
        }

        return sign + whole + fraction + number.Groups["exponent"].Value;
    }

    private static string InDecimal(string digits, int radix)
    {
        var value = BigInteger.Zero;
        foreach (var digit in digits)
        {
            value = (value * radix) + Convert.ToInt32(digit.ToString(), radix);
        }

        return value.ToString(CultureInfo.InvariantCulture);
    }

    // The time to change the radix grows with the square of the length. More digits than these are data, not a number.
    [GeneratedRegex(@"^0o[0-7]{1,1000}\z")]
    private static partial Regex OctalInteger();

    [GeneratedRegex(@"^0x[0-9a-fA-F]{1,1000}\z")]
    private static partial Regex HexadecimalInteger();

    [GeneratedRegex(
        @"^(\+|(?<minus>-))?(?=\.?[0-9])(?<whole>[0-9]*)(?<fraction>\.[0-9]*)?(?<exponent>[eE][-+]?[0-9]+)?\z")]
    private static partial Regex DecimalNumber();
}
