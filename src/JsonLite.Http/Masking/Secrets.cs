using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Http.Projects;
using JsonLite.Masking;
using JsonLite.Paths;

namespace JsonLite.Http.Masking;

/// <summary>
/// Gathers the texts that must never be printed. A secret is recognised by where it stands: in a certain header, in a
/// certain field or at a masked path. From then on it is masked wherever it turns up, as in a response that echoes it.
/// </summary>
internal sealed partial class Secrets(Settings settings)
{
    private readonly HashSet<string> _texts = [];
    private readonly PathQuery[] _maskedPaths = settings.MaskedPaths.Select(PathQuery.Parse).ToArray();

    /// <summary>The masks for the masked paths, and for the secrets that are known at this moment.</summary>
    public Masks Masks => new(_texts, _maskedPaths);

    /// <summary>Whether the settings mask any paths.</summary>
    public bool HasPaths => _maskedPaths.Length > 0;

    /// <summary>The masks for a JSON object whose keys are these names of headers.</summary>
    public Masks HeaderMasks(IEnumerable<string> names)
    {
        var paths = names.Where(HidesHeader).Select(name => PathQuery.Parse("$" + PathText.Key(name)));
        return new Masks(_texts, paths.ToList());
    }

    /// <summary>Whether the value of a header with this name is secret.</summary>
    public bool HidesHeader(string name) =>
        SecretNames.IsHeader(name) || settings.MaskedHeaders.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the value of a query parameter or form field with this name is secret.</summary>
    public bool HidesField(string name)
    {
        if (SecretNames.IsField(name))
        {
            return true;
        }

        // A masked path covers a field if it would cover a key of that name at the top of a JSON body.
        var objectWithKey = Node.Parse("{" + JsonText.Quote(name) + ": 0}");
        return Masks.Hides(objectWithKey.Children.First());
    }

    /// <summary>Masks the value of each secret <c>name=value</c> in a URL or form.</summary>
    public string MaskFields(string text) => FieldPattern().Replace(text, MaskField);

    /// <summary>Whether the request's body has a secret field, or holds a secret that is known.</summary>
    public bool AreInBody(Request request)
    {
        if (request.Fields.Any(field => HidesField(field.Name) || AreIn(field.Value)))
        {
            return true;
        }

        return request.Body is RequestBody.Raw raw && AreIn(Encoding.UTF8.GetString(raw.Bytes));
    }

    /// <summary>Makes a text secret, both with and without the white space around it.</summary>
    public void Add(string text)
    {
        _texts.Add(text);
        _texts.Add(text.Trim());
    }

    /// <summary>Gathers the secrets in a response, in its request and in the URL that redirects led to.</summary>
    public void Collect(Exchange exchange)
    {
        Collect(exchange.Headers);
        CollectFieldsOfUrl(exchange.Headers.ValueOf(Header.Location) ?? "");
        CollectBody(exchange.Body);

        if (exchange.Request is not null)
        {
            Collect(exchange.Request);
        }

        if (exchange.RedirectedTo is not null)
        {
            Collect(exchange.RedirectedTo);
        }
    }

    /// <summary>Gathers the secrets in a request's URL, headers and body.</summary>
    public void Collect(Request request)
    {
        Collect(request.Url);
        Collect(request.Headers);
        CollectFields(request.Fields);

        if (request.Body is RequestBody.Raw raw)
        {
            CollectBody(raw.Bytes);
        }
    }

    /// <summary>Gathers the strings and numbers that stand at masked paths.</summary>
    public void Collect(Node root)
    {
        var maskedNodes = _maskedPaths.SelectMany(path => path.Select(root).Found);
        foreach (var node in maskedNodes)
        {
            if (node.Is(JsonTypes.String | JsonTypes.Number))
            {
                _texts.Add(node.Text);
            }
        }
    }

    /// <summary>Gathers the password before a URL's host, and the values of its secret parameters.</summary>
    public void Collect(Uri url)
    {
        if (url.IsAbsoluteUri)
        {
            Add(Credentials.InUrl(url));
        }

        CollectFieldsOfUrl(url.OriginalString);
    }

    /// <summary>Gathers the value of each secret header, and those parts of it that may turn up alone.</summary>
    public void Collect(IEnumerable<Header> headers)
    {
        foreach (var header in headers.Where(header => HidesHeader(header.Name)))
        {
            Add(header.Value);
            _texts.UnionWith(Credentials.InHeader(header));
        }
    }

    // Both the query and the fragment count, since a sign-in may return its token in either.
    private void CollectFieldsOfUrl(string url)
    {
        var partsAfterPath = url.Split('?', '#').Skip(1);
        CollectFields(partsAfterPath.SelectMany(Field.ParseAll));
    }

    private void CollectFields(IEnumerable<Field> fields)
    {
        foreach (var field in fields.Where(field => HidesField(field.Name)))
        {
            _texts.Add(field.Value);
        }
    }

    private void CollectBody(byte[] body)
    {
        if (!HasPaths || body.Length == 0)
        {
            return;
        }

        if (JsonBody.TryParse(body, out var root))
        {
            Collect(root);
        }
    }

    private bool AreIn(string text) => Masks.Apply(text) != text;

    private string MaskField(Match field)
    {
        var escapedName = field.Groups["name"].Value;
        if (HidesField(WebUtility.UrlDecode(escapedName)))
        {
            return $"{escapedName}={Masks.Stars}";
        }

        return field.Value;
    }

    // This matches name=value at the start of the text, or after one of the signs that start a parameter.
    [GeneratedRegex(@"(?<=^|[?&#])(?<name>[^=&?#\s]+)=[^&\s]*")]
    private static partial Regex FieldPattern();
}
