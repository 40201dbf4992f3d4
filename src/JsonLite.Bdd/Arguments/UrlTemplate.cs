using JsonLite.Documents;
using JsonLite.Http.Sending;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Arguments;

/// <summary>Fills variables into a URL, each as one piece of data.</summary>
internal static class UrlTemplate
{
    /// <summary>Fills the URL of a request. A variable at its start may be a link, such as a Location header.</summary>
    public static string Fill(string template, Variables variables) => Fill(template, variables, isWholeUrl: IsLink);

    /// <summary>Fills a base URL. A variable at its start is always taken as it is.</summary>
    public static string FillBase(string template, Variables variables) =>
        Fill(template, variables, isWholeUrl: _ => true);

    /// <summary>Whether the URL starts with a remembered Location that is relative.</summary>
    public static bool StartsWithRelativeLocation(string template, Variables variables)
    {
        var start = TemplatePart.Parse(template).FirstOrDefault();
        if (!start.IsVariable)
        {
            return false;
        }

        var value = variables.Alone(TemplatePart.Reference(start.Text))!.Value;
        return Links.Resolve(value) is not null;
    }

    private static string Fill(string template, Variables variables, Func<string, bool> isWholeUrl) =>
        variables.Fill(template, (value, filled) => Write(value, filled.ToString(), isWholeUrl));

    private static string Write(Node value, string before, Func<string, bool> isWholeUrl)
    {
        var text = Variables.TextOf(value);
        if (before == "")
        {
            text = Links.Resolve(value) ?? text;
        }

        // At the very start there is no URL yet for the value to be a part of.
        if (before == "" && isWholeUrl(text))
        {
            return text.Trim();
        }

        // In the host's place, a value may bring its port.
        if (before.EndsWith("://", StringComparison.Ordinal) && IsHostAndPort(text))
        {
            return text;
        }

        // However they are escaped, these lead to the collection or above it, which a DELETE must not.
        var leadsElsewhere = text is "" or "." or "..";
        if (leadsElsewhere && IsAtStartOfSegment(before))
        {
            throw new JsonLiteException(
                $"A variable's value {JsonText.Quote(text)} cannot be a segment of a URL's path: "
                + "it would lead to another resource.");
        }

        return Uri.EscapeDataString(text);
    }

    private static bool IsLink(string text) => Urls.IsAbsolute(text) || text.StartsWith('/');

    private static bool IsHostAndPort(string text)
    {
        if (text.Split(':') is not [var host, var port])
        {
            return false;
        }

        return Uri.CheckHostName(host) != UriHostNameType.Unknown && port.All(char.IsAsciiDigit);
    }

    private static bool IsAtStartOfSegment(string before)
    {
        var isInQuery = before.Contains('?', StringComparison.Ordinal);
        if (isInQuery)
        {
            return false;
        }

        return before == "" || before.EndsWith('/');
    }
}
