using System.Text;
using System.Text.Unicode;
using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Http.Sending;
using JsonLite.Masking;
using JsonLite.Reporting;

namespace JsonLite.Http.Reporting;

/// <summary>A request as a failure shows it: on one line, and as a curl command.</summary>
internal sealed class RequestText(Exchange exchange, Secrets secrets)
{
    private const int LongestBody = 2000;
    private const string UnknownBody = "--data-binary @body";

    private readonly Masks _masks = secrets.Masks;

    public IEnumerable<string> Summary()
    {
        if (exchange.Request is not { } request)
        {
            return exchange.Status is null ? [] : [$"Status {exchange.StatusText}"];
        }

        var line = $"{request.Method} {Url(request.Url)} -> {(exchange.Status is null ? "no response" : exchange.StatusText)}";
        return exchange.RedirectedTo is not { } target ? [line]
            : [line, $"Redirected to {Url(target)}{(Urls.OriginOf(target) == Urls.OriginOf(request.Url) ? "" : ". Credentials do not follow to another origin.")}"];
    }

    public IEnumerable<string> Curl()
    {
        if (exchange.Request is not { Url.IsAbsoluteUri: true } request)
        {
            return [];
        }

        var url = Url(request.Url);
        string?[] words =
        [
            "curl",
            request.Method switch { "GET" when request.Body is null => null, "HEAD" => "--head", var method => $"-X {method}" },
            exchange.RedirectedTo is null ? null : "--location",
            url.AsSpan().ContainsAny("[]{}") ? "--globoff" : null,
            Word(url),
            .. request.Headers.Select(HeaderOption),
            .. BodyOptions(request),
        ];
        return [string.Join(' ', words.OfType<string>())];
    }

    private string Url(Uri url)
    {
        var text = !url.IsAbsoluteUri ? url.OriginalString
            : url.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped).Insert(url.Scheme.Length + "://".Length, url.UserInfo is "" ? "" : $"{Masks.Stars}@");
        return secrets.MaskFields(text);
    }

    private string FieldValue(string name, string value) => secrets.HidesField(name) ? Masks.Stars : value;

    // In curl, "Name:" removes a header and "Name;" sends it empty.
    private string HeaderOption(Header header) =>
        "-H " + Word(header.Value is "" ? $"{header.Name};" : $"{header.Name}: {(secrets.HidesHeader(header.Name) ? Masks.Stars : header.Value)}");

    private IEnumerable<string> BodyOptions(Request request) => request.Body switch
    {
        null => [],
        RequestBody.Raw raw when request.Headers.ValueOf(Header.ContentType) is null => [HeaderOption(new Header(Header.ContentType, raw.ContentType)), RawOption(raw)],
        RequestBody.Raw raw => [RawOption(raw)],
        RequestBody.Form form => form.Fields.Select(field => "--data-urlencode " + Word($"{Uri.EscapeDataString(field.Name)}={FieldValue(field.Name, field.Value)}")),
        RequestBody.Upload upload => ["-F " + Word($"{upload.Field}=@{JsonText.Quote(upload.File)};type={MediaTypes.OfFile(upload.File)}")],
        _ => [UnknownBody],
    };

    private string RawOption(RequestBody.Raw body)
    {
        var text = BodyPreview.TryParse(body.Bytes) is { } json ? MaskedText.Of(Node.Parse(JsonText.Compact(json)).Document, _masks).Text
            : !secrets.HasPaths && Utf8.IsValid(body.Bytes) && !body.Bytes.Contains((byte)0) ? secrets.MaskFields(Encoding.UTF8.GetString(body.Bytes))
            : null;
        return text is not null && (text.Length <= LongestBody || Switches.Full) ? $"--data-raw {Word(text)}"
            : body.File is { } file ? $"--data-binary {Word("@" + file)}"
            : UnknownBody;
    }

    // Masks come first, since quoting changes how a secret is spelt.
    private string Word(string text) => ShellText.Quote(_masks.Apply(text));
}
