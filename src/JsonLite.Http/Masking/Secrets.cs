using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Http.Projects;
using JsonLite.Http.Reporting;
using JsonLite.Masking;
using JsonLite.Paths;

namespace JsonLite.Http.Masking;

/// <summary>Gathers what must never print. A secret is masked wherever it turns up again, such as in a response that echoes it.</summary>
internal sealed class Secrets(Settings settings)
{
    private static readonly string[] SecretHeaders = [Header.Authorization, "Proxy-Authorization", Header.Cookie, Header.SetCookie];

    // Names of query parameters and form fields, without their hyphens and underscores.
    private static readonly HashSet<string> SecretFields = new(
        ["password", "passwd", "pwd", "secret", "clientsecret", "token", "accesstoken", "refreshtoken", "idtoken", "apikey", "sig", "signature"],
        StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<string> _texts = [];
    private readonly PathQuery[] _paths = [.. settings.MaskedPaths.Select(PathQuery.Parse)];

    public Masks Masks => new(_texts, _paths);

    public bool HasPaths => _paths.Length > 0;

    /// <summary>For a document whose keys are the names of headers.</summary>
    public Masks HeaderMasks(IEnumerable<string> names) => new(_texts, [.. names.Where(HidesHeader).Select(name => PathQuery.Parse("$" + PathText.Key(name)))]);

    public bool HidesHeader(string name) => SecretHeaders.Concat(settings.MaskedHeaders).Contains(name, StringComparer.OrdinalIgnoreCase);

    public bool HidesField(string name) => SecretFields.Contains(string.Concat(name.Where(char.IsLetter)))
        || Masks.Hides(Node.Parse($"{{{JsonText.Quote(name)}: 0}}").Children.First());

    /// <summary>Masks each secret <c>name=value</c> in a URL or form.</summary>
    public string MaskFields(string text) => Regex.Replace(
        text, @"(?<=^|[?&#])([^=&?#\s]+)=[^&\s]*", pair => HidesField(WebUtility.UrlDecode(pair.Groups[1].Value)) ? $"{pair.Groups[1]}={Masks.Stars}" : pair.Value);

    public bool AreInBody(Request request) => request.Fields.Any(field => HidesField(field.Name) || AreIn(field.Value))
        || (request.Body is RequestBody.Raw raw && AreIn(Encoding.UTF8.GetString(raw.Bytes)));

    public void Add(string text) => _texts.UnionWith([text, text.Trim()]);

    public void Collect(Exchange exchange)
    {
        Collect(exchange.Headers);
        CollectFields(exchange.Headers.ValueOf("Location") ?? "");
        CollectBody(exchange.Body);
        if (exchange.Request is { } request)
        {
            Collect(request);
        }

        if (exchange.RedirectedTo is { } url)
        {
            Collect(url);
        }
    }

    public void Collect(Request request)
    {
        Collect(request.Url);
        Collect(request.Headers);
        Collect(request.Fields);
        CollectBody((request.Body as RequestBody.Raw)?.Bytes ?? []);
    }

    /// <summary>Takes the strings and numbers that stand at masked paths.</summary>
    public void Collect(Node root) =>
        _texts.UnionWith(_paths.SelectMany(path => path.Select(root).Found).Where(node => node.Is(JsonTypes.String | JsonTypes.Number)).Select(node => node.Text));

    public void Collect(Uri url)
    {
        if (url.IsAbsoluteUri)
        {
            // With no password, the user name is the token.
            Add(Uri.UnescapeDataString(url.UserInfo.Split(':', 2).LastOrDefault(part => part is not "") ?? ""));
        }

        CollectFields(url.OriginalString);
    }

    public void Collect(IEnumerable<Header> headers)
    {
        foreach (var header in headers.Where(header => HidesHeader(header.Name)))
        {
            Add(header.Value);
            _texts.UnionWith(PartsOf(header));
        }
    }

    private static IEnumerable<string> PartsOf(Header header)
    {
        if (header.Is(Header.Cookie) || header.Is(Header.SetCookie))
        {
            var values = header.Value.Split(';').Take(header.Is(Header.Cookie) ? int.MaxValue : 1).Select(pair => pair.Split('=', 2)[^1].Trim(' ', '"'));
            return values.SelectMany(value => new[] { value, Uri.UnescapeDataString(value) });
        }

        var (token, decoded) = (header.Value.Split(' ', 2)[^1].Trim(), new byte[header.Value.Length]);
        return header.Value.StartsWith("Basic ", StringComparison.OrdinalIgnoreCase) && Convert.TryFromBase64String(token, decoded, out var length)
            ? [token, Encoding.UTF8.GetString(decoded, 0, length).Split(':', 2).LastOrDefault(part => part is not "") ?? ""]
            : [token];
    }

    private bool AreIn(string text) => Masks.Apply(text) != text;

    private void CollectFields(string url) => Collect(url.Split('?', '#').Skip(1).SelectMany(Field.ParseAll));

    private void CollectBody(byte[] body)
    {
        if (HasPaths && body is not [] && BodyPreview.TryParse(body) is { } json)
        {
            Collect(json);
        }
    }

    private void Collect(IEnumerable<Field> fields) => _texts.UnionWith(fields.Where(field => HidesField(field.Name)).Select(field => field.Value));
}
