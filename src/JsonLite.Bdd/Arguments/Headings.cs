using System.Text.RegularExpressions;

namespace JsonLite.Bdd.Arguments;

/// <summary>Knows the words with which people head the columns of a table of names and values.</summary>
internal static partial class Headings
{
    private const string Kinds = "request|query|form|header|field|parameter|param|property|attribute|variable|option";
    private const string ForNames = $"{Kinds}|name|key|setting|argument|column|item|properties|nom|nombre|naam|feld";
    private const string ForValues = "value|val|content|data|wert|valeur|valor|waarde";

    /// <summary>Whether a row reads like headings, such as "Property" and "Value".</summary>
    public static bool SeemToBe(string first, string second) =>
        NameHeading().IsMatch(first) && ValueHeading().IsMatch(second);

    [GeneratedRegex($"^(({Kinds})[ _-]?)*({ForNames})s?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NameHeading();

    [GeneratedRegex($"^(({Kinds})[ _-]?)*({ForValues})s?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ValueHeading();
}
