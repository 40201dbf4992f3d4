using System.Text;
using JsonLite.Baselines;
using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Masking;
using JsonLite.Text;

namespace JsonLite.Http.Reporting;

/// <summary>The start of a response's body, for a failure that has no diff to show.</summary>
internal static class BodyPreview
{
    private const int MostLines = 12;
    private const int MostColumns = 200;
    private const int MostBytes = 1 << 20;

    public static Node? TryParse(byte[] body, Encoding? encoding = null)
    {
        try
        {
            return DocumentReader.Read(body, Origin.Document, JsonLimits.Default, encoding).Root;
        }
        catch (JsonLiteException)
        {
            return null;
        }
    }

    public static IEnumerable<string> Of(Exchange exchange, Secrets secrets)
    {
        var type = exchange.Headers.ValueOf(Header.ContentType) is { } given ? $"Content-Type: {given}" : "No Content-Type";
        if (exchange.Body is [])
        {
            return [$"{type}, and an empty body."];
        }

        var lines = TextOf(exchange.Body, Charsets.Known(exchange), secrets).ReplaceLineEndings("\n").Trim().Split('\n', MostLines + 1);
        var shown = lines.Take(MostLines).Select(line => "  " + Prose.Shorten(line, MostColumns));
        return [$"{type}, {Prose.Count(exchange.Body.Length, "byte")}:", .. shown, .. lines.Length > MostLines ? ["  ..."] : Array.Empty<string>()];
    }

    private static string TextOf(byte[] body, Encoding? declared, Secrets secrets)
    {
        if (body.Length <= MostBytes && TryParse(body, declared) is { } json)
        {
            secrets.Collect(json);
            return MaskedText.Of(Node.Parse(Layout.Default.File(json)).Document, secrets.Masks).Text;
        }

        var (encoding, markLength) = TextDecoding.Detect(body);
        var text = (encoding ?? declared ?? Encoding.UTF8).GetString(body, markLength, Math.Min(body.Length - markLength, MostBytes));
        return secrets.HasPaths && !text.TrimStart().StartsWith('<') && text.AsSpan().ContainsAny('{', '[')
            ? "(not shown, because masked paths cannot be found in it)"
            : secrets.MaskFields(secrets.Masks.Apply(text));
    }
}
