using System.Text.RegularExpressions;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Arguments;

/// <summary>Finds what another tool would fill in a URL, and what we send as it is written.</summary>
internal static partial class ForeignPlaceholders
{
    private const string Name = @"(?<name>[A-Za-z_][\w.-]*)";

    /// <summary>As in Postman, Hurl and .http files.</summary>
    private const string InDoubleBraces = @"\{\{\s*\$?" + Name + @"\s*\}\}";

    /// <summary>As in OpenAPI and RestSharp. GraphQL has such braces too, after a name or as a whole query.</summary>
    private const string InBraces = @"(?<=^|[/=,(':.-])(?<![?&]query=)\{" + Name + @"\}";

    /// <summary>As in a route of ASP.NET, where a constraint or a question mark may follow the name.</summary>
    private const string InRoute = @"(?<=^[^?]*/)\{" + Name + @"(?::[a-z][^{}/]*|\?)\}";

    /// <summary>As in Karate and Gatling.</summary>
    private const string AfterHash = @"#\(" + Name + @"\)|#\{" + Name + @"\}";

    /// <summary>As in Express, and in Postman's path variables.</summary>
    private const string AfterColon = @"(?<=^[^?]*/):(?<name>[A-Za-z_]\w*)(?=$|[/?])";

    /// <summary>As in an outline that lacks that column. A test may also send a tag, to see it escaped.</summary>
    private const string InAngles = @"(?<=^|[/=])<(?!(?:script|b|i|p|br|img|svg|div|html)>)" + Name + @">(?=$|[/?&])";

    /// <summary>Gives each placeholder in a URL or in a query parameter's value, with the name in it.</summary>
    public static IEnumerable<(string Text, string Name)> In(string template)
    {
        // Our own variables are put out of the way, since their braces would look like another tool's.
        var parts = TemplatePart.Parse(template).Select(part => part.IsVariable ? "0" : part.Text);
        var matches = Placeholder().Matches(string.Concat(parts));

        var found = matches.Select(match => (Text: match.Value, Name: match.Groups["name"].Value));
        return found.Where(placeholder => !Guid.TryParse(placeholder.Name, out _));
    }

    [GeneratedRegex($"{InDoubleBraces}|{InBraces}|{InRoute}|{AfterHash}|{AfterColon}|{InAngles}")]
    private static partial Regex Placeholder();
}
