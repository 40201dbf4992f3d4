using System.Text;
using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Masking;
using JsonLite.Text;

namespace JsonLite.Http.Reporting;

/// <summary>Shows the start of a response's body, for a failure that has no diff to show.</summary>
internal static class BodyPreview
{
    private const int MostLines = 12;
    private const int MostColumns = 200;
    private const int MostBytes = 1024 * 1024;
    private const string Indent = "  ";

    /// <summary>The server's own words, and then the start of the body unless they tell all of it.</summary>
    public static IEnumerable<string> Of(Exchange exchange, Secrets secrets)
    {
        var preview = TypeAndStart(exchange, secrets);
        var words = new ServerWords(exchange, secrets.Masks);
        var said = words.Lines();
        if (said.Count == 0)
        {
            return preview;
        }

        if (words.TellAllOfBody)
        {
            return said;
        }

        return [.. said, "", .. preview];
    }

    /// <summary>A line with the body's type and size, and then its first lines, masked.</summary>
    private static IEnumerable<string> TypeAndStart(Exchange exchange, Secrets secrets)
    {
        var type = DescribeType(exchange);
        if (exchange.Body.Length == 0)
        {
            return [$"{type}, and an empty body."];
        }

        var size = Prose.Count(exchange.Body.Length, "byte");
        if (exchange.UndecodedCoding is not null)
        {
            return [$"{type}, {size}, which cannot be shown.", exchange.ExplainCoding()];
        }

        var text = MaskedBody(exchange.Body, Charsets.Find(exchange), secrets);
        return [$"{type}, {size}:", .. FirstLines(text)];
    }

    private static string DescribeType(Exchange exchange)
    {
        var contentType = exchange.Headers.ValueOf(Header.ContentType);
        if (contentType is null)
        {
            return "No Content-Type";
        }

        return $"Content-Type: {contentType}";
    }

    private static List<string> FirstLines(string text)
    {
        // The one piece beyond the lines that are shown holds all the rest.
        var lines = text.ReplaceLineEndings("\n").Trim().Split('\n', count: MostLines + 1);
        var shown = lines.Take(MostLines).Select(line => Indent + Prose.Shorten(line, MostColumns)).ToList();
        if (lines.Length > MostLines)
        {
            shown.Add(Indent + "...");
        }

        return shown;
    }

    private static string MaskedBody(byte[] body, Encoding? declared, Secrets secrets)
    {
        if (body.Length <= MostBytes && JsonBody.TryParse(body, declared, out var json))
        {
            secrets.Collect(json);
            var laidOut = Node.Parse(ExpandedLayout.Default.File(json));
            return MaskedText.Of(laidOut.Document, secrets.Masks).Text;
        }

        // JSON that is broken or too large to parse may still have a secret at a masked path.
        var text = DecodeStart(body, declared);
        if (secrets.HasPaths && MayHoldJson(text))
        {
            return "(not shown, because masked paths cannot be found in it)";
        }

        return secrets.MaskFields(secrets.Masks.Apply(text));
    }

    private static string DecodeStart(byte[] body, Encoding? declared)
    {
        var (detected, markLength) = TextDecoding.Detect(body);
        var encoding = detected ?? declared ?? Encoding.UTF8;
        var length = Math.Min(body.Length - markLength, MostBytes);
        return encoding.GetString(body, markLength, length);
    }

    private static bool MayHoldJson(string text)
    {
        var isMarkup = text.TrimStart().StartsWith('<');
        return !isMarkup && text.AsSpan().ContainsAny('{', '[');
    }
}
