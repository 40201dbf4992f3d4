using System.Text;
using JsonLite.Documents;
using JsonLite.Http.Sending;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Arguments;

/// <summary>Fills variables into a URL, each as one piece of data.</summary>
internal static class UrlTemplate
{
    public static string Fill(string template, Variables variables, bool isBase) =>
        variables.Fill(template, (value, before) => Write(Variables.TextOf(value), before, isBase));

    private static string Write(string text, StringBuilder filled, bool isBase)
    {
        var before = filled.ToString();

        // At the very start there is no URL yet for it to be a part of: it is a link, such as a Location header.
        if (before is "" && (isBase || Urls.IsAbsolute(text) || text is ['/', ..]))
        {
            return text.Trim();
        }

        // In the host's place a value may bring its port.
        if (before.EndsWith("://", StringComparison.Ordinal) && IsHostAndPort(text))
        {
            return text;
        }

        // However they are escaped, these lead to the collection or above it, which a DELETE must not.
        return text is "" or "." or ".." && !before.Contains('?', StringComparison.Ordinal) && before is "" or [.., '/']
            ? throw new JsonLiteException($"A variable's value {JsonText.Quote(text)} cannot be a segment of a URL's path: it would lead to another resource.")
            : Uri.EscapeDataString(text);
    }

    private static bool IsHostAndPort(string text) =>
        text.Split(':') is [var host, var port] && Uri.CheckHostName(host) != UriHostNameType.Unknown && port.All(char.IsAsciiDigit);
}
