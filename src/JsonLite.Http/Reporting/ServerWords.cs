using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Masking;
using JsonLite.Reporting;
using JsonLite.Text;

namespace JsonLite.Http.Reporting;

/// <summary>What a server says of its own error, in its headers, a problem document or the title of a page.</summary>
internal sealed partial class ServerWords(Exchange exchange, Masks masks)
{
    private const int LongestLine = 300;
    private const int MostErrors = 8;
    private const int MostBytes = 1024 * 1024;

    private static readonly string[] TellingHeaders = ["WWW-Authenticate", "Allow", "Retry-After"];

    // These are the keys of a problem document, of OAuth and of many home-made errors.
    private static readonly string[] TellingKeys =
        ["title", "detail", "instance", "traceId", "error", "error_description", "message"];

    private static readonly string[] RoutineKeys = ["type", "status"];

    /// <summary>Whether the body has nothing more to tell than <see cref="Lines"/> does.</summary>
    public bool TellAllOfBody => Problem is Node body && SaysAllOf(body);

    private Node? Problem => field ??= ReadProblem();

    public static bool IsError(Exchange exchange) => exchange.Status >= (int)HttpStatusCode.BadRequest;

    /// <summary>The server's words. Unless the status is an error, only the title of a page counts.</summary>
    public List<string> Lines()
    {
        List<string> lines = [.. InPage()];
        if (Problem is Node body)
        {
            lines.AddRange(InProblem(body));
        }

        if (IsError(exchange))
        {
            var present = TellingHeaders.Where(exchange.Headers.Has);
            lines.AddRange(present.Select(name => Line(name, exchange.Headers.ValueOf(name)!)));
        }

        return lines;
    }

    private Node? ReadProblem()
    {
        var mayBeProblem = IsError(exchange) && exchange.Body.Length <= MostBytes;
        if (mayBeProblem && JsonBody.TryParse(exchange.Body, Charsets.Find(exchange), out var body))
        {
            return body;
        }

        return null;
    }

    private IEnumerable<string> InPage()
    {
        var encoding = Charsets.Find(exchange) ?? Encoding.UTF8;
        var start = encoding.GetString(exchange.Body, 0, Math.Min(exchange.Body.Length, MostBytes));
        var isMarkup = start.TrimStart('\uFEFF').TrimStart().StartsWith('<');
        var title = TitlePattern().Match(start);
        if (!isMarkup || !title.Success)
        {
            return [];
        }

        return [Line("Page title", WebUtility.HtmlDecode(title.Groups["text"].Value))];
    }

    private List<string> InProblem(Node body)
    {
        List<string> lines = [];
        foreach (var member in Members(body, TellingKeys).Where(member => member.Type == JsonTypes.String))
        {
            lines.Add(Line(member.Name, TextOf(member)));
        }

        var errors = Errors(body);
        lines.AddRange(errors.Take(MostErrors).Select(DescribeError));
        if (errors.Count > MostErrors)
        {
            lines.Add($"... and {Prose.Count(errors.Count - MostErrors, "more error")}");
        }

        return lines;
    }

    private bool SaysAllOf(Node body)
    {
        var told = Members(body, TellingKeys).Count(member => member.Type == JsonTypes.String);
        if (Errors(body).Count > 0)
        {
            told++;
        }

        return told > 0 && told + Members(body, RoutineKeys).Count() == body.Count;
    }

    private static IEnumerable<Node> Members(Node body, string[] keys)
    {
        var members = body.Children.Where(child => child.HasKey);
        return members.Where(member => keys.Contains(member.Name, StringComparer.OrdinalIgnoreCase));
    }

    private List<Node> Errors(Node body)
    {
        var lists = Members(body, ["errors"]).Where(errors => !masks.Hides(errors));
        return [.. lists.SelectMany(errors => errors.Children)];
    }

    // ASP.NET Core gives each field a list of sentences. Other servers give a list of objects.
    private string DescribeError(Node error)
    {
        var label = error.HasKey ? $"errors.{error.Name}" : "error";
        if (error.Type == JsonTypes.Array && !masks.Hides(error))
        {
            return Line(label, string.Join(' ', error.Children.Take(MostErrors).Select(TextOf)));
        }

        return Line(label, TextOf(error));
    }

    private string TextOf(Node value)
    {
        if (masks.Hides(value))
        {
            return Masks.Stars;
        }

        if (value.Is(JsonTypes.Container))
        {
            return new ValuePrinter(masks, full: true).Print(value);
        }

        return value.Text;
    }

    // Masks come first, so that a cut cannot leave half a secret.
    private string Line(string label, string text)
    {
        var oneLine = WhiteSpace().Replace(masks.Apply(text), " ").Trim();
        return Prose.Shorten($"{masks.Apply(label)}: {oneLine}", LongestLine);
    }

    [GeneratedRegex(@"<title(?:\s[^<>]*)?>(?<text>[^<]+)</title", RegexOptions.IgnoreCase)]
    private static partial Regex TitlePattern();

    [GeneratedRegex(@"\s+")]
    private static partial Regex WhiteSpace();
}
