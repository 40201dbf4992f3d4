using System.Net;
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
/// <remarks>
/// Those that only a well-known name gives away are in <see cref="WellKnownSecrets"/>. They are masked in all that is
/// printed, but change neither a baseline nor what is sent. An echo of a value inside a masked container is treated
/// like them.
/// </remarks>
internal sealed partial class Secrets
{
    private readonly HashSet<string> _texts = [];
    private readonly IReadOnlyList<string> _maskedHeaders;
    private readonly MaskedPaths _maskedPaths;
    private readonly SecretNames _names;
    private readonly WellKnownSecrets _wellKnown;

    /// <summary>The latest exchange that was searched. Its sender and the step that takes it both offer it.</summary>
    private Exchange? _searched;

    public Secrets(Settings settings)
    {
        _maskedHeaders = settings.MaskedHeaders;
        _maskedPaths = new MaskedPaths(settings.MaskedPaths);
        _names = new SecretNames(settings.UnmaskedNames);
        _wellKnown = new WellKnownSecrets(_names);
    }

    /// <summary>The masks for the masked paths, and for the secrets that are known when they are first used.</summary>
    public Masks Masks => new(_texts, _maskedPaths.All) { Named = _wellKnown };

    /// <summary>Whether the settings mask any paths.</summary>
    public bool HasPaths => _maskedPaths.All.Count > 0;

    /// <summary>The masks for a JSON object whose keys are these names of headers.</summary>
    public Masks HeaderMasks(IEnumerable<string> names)
    {
        var hidden = names.Where(name => IsCredentialHeader(name) && !ShowsCookieNames(name));
        var paths = hidden.Select(name => PathQuery.Parse("$" + PathText.Key(name)));
        return new Masks(_texts, paths.ToList()) { Named = new HeaderSecrets(this, _wellKnown) };
    }

    /// <summary>Whether the value of a header with this name is secret, wholly or in part.</summary>
    public bool HidesHeader(string name) => IsCredentialHeader(name) || _names.IsWellKnown(name);

    /// <summary>A header's value as it may be printed. Cookies keep their names and attributes.</summary>
    public string Shown(Header header)
    {
        if (!HidesHeader(header.Name))
        {
            return header.Value;
        }

        if (ShowsCookieNames(header.Name))
        {
            return CookieSecrets.Mask(header, _names);
        }

        return Masks.Stars;
    }

    /// <summary>Whether the value of a query parameter or form field with this name must not be printed.</summary>
    public bool HidesField(string name) => IsCredentialField(name) || _names.IsWellKnown(name);

    /// <summary>Masks each secret value in a URL, a form, or JSON that does not parse.</summary>
    public string MaskFields(string text) => _wellKnown.MaskMembers(FieldPattern().Replace(text, MaskField));

    /// <summary>Whether the request's body has a secret field, a masked value, or a secret that is known.</summary>
    public bool AreInBody(Request request)
    {
        if (request.Fields.Any(field => IsCredentialField(field.Name) || AreIn(field.Value)))
        {
            return true;
        }

        return request.Contents.Any(AreInContent);
    }

    /// <summary>Makes a text secret, both with and without the white space around it.</summary>
    public void Add(string text)
    {
        _texts.Add(text);
        _texts.Add(text.Trim());
    }

    /// <summary>All that is known so far, for other scenarios to start with.</summary>
    public KnownSecrets Snapshot() => new([.. _texts], [.. _wellKnown.Texts]);

    public void Add(KnownSecrets known)
    {
        _texts.UnionWith(known.Texts);
        _wellKnown.Add(known.WellKnownTexts);
    }

    /// <summary>Gathers the secrets in a response, in its request and in the URL that redirects led to.</summary>
    public void Collect(Exchange exchange)
    {
        if (ReferenceEquals(exchange, _searched))
        {
            return;
        }

        _searched = exchange;
        Collect(exchange.Headers);
        CollectLinks(exchange.Headers);
        CollectMaskedValues(exchange);
        _wellKnown.SearchLater(exchange.Body, () => Charsets.Find(exchange));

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

        foreach (var content in request.Contents)
        {
            CollectMaskedValues(_maskedPaths.ValuesIn(content, declared: null));
            _wellKnown.SearchLater(content, findEncoding: () => null);
        }
    }

    /// <summary>Gathers the secrets in JSON that did not come in a response.</summary>
    public void CollectGiven(Node root)
    {
        Collect(root);
        _wellKnown.SearchLater(root);
    }

    /// <summary>Gathers the strings and numbers that stand at or under masked paths.</summary>
    public void Collect(Node root) => CollectMaskedValues(_maskedPaths.ValuesIn(root));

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
    public void Collect(IReadOnlyList<Header> headers)
    {
        _wellKnown.SearchLater([.. headers]);
        foreach (var header in headers.Where(header => IsCredentialHeader(header.Name)))
        {
            if (Header.HoldsCookies(header.Name))
            {
                CollectCookies(header);
            }
            else
            {
                Add(header.Value);
                _texts.UnionWith(Credentials.InHeader(header.Value));
            }
        }
    }

    private void CollectCookies(Header header)
    {
        var isEachSecret = IsMaskedBySetting(header.Name);
        foreach (var cookie in CookieSecrets.In(header))
        {
            if (isEachSecret || _names.IsSecret(cookie))
            {
                _texts.UnionWith(CookieSecrets.SpellingsOf(cookie));
            }
        }
    }

    private bool IsMaskedBySetting(string header) => _maskedHeaders.Contains(header, StringComparer.OrdinalIgnoreCase);

    private bool ShowsCookieNames(string header) => Header.HoldsCookies(header) && !IsMaskedBySetting(header);

    private bool IsCredentialHeader(string name) => _names.IsCredentialHeader(name) || IsMaskedBySetting(name);

    private bool IsCredentialField(string name) => _names.IsCredentialField(name) || _maskedPaths.CoversField(name);

    private void CollectLinks(IReadOnlyList<Header> headers)
    {
        foreach (var link in headers.Where(header => header.IsLink))
        {
            CollectFieldsOfUrl(link.Value);
            if (Uri.TryCreate(link.Value, UriKind.Absolute, out var url))
            {
                Add(Credentials.InUrl(url));
            }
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
        foreach (var field in fields)
        {
            if (IsCredentialField(field.Name))
            {
                _texts.Add(field.Value);
            }
            else if (_names.IsWellKnown(field.Name))
            {
                _wellKnown.Add([field.Value]);
            }
        }
    }

    private void CollectMaskedValues(Exchange response)
    {
        // Most projects mask no paths, and need not look for a charset.
        if (HasPaths)
        {
            CollectMaskedValues(_maskedPaths.ValuesIn(response.Body, Charsets.Find(response)));
        }
    }

    private void CollectMaskedValues(IEnumerable<Node> values)
    {
        List<Node> containers = [];
        foreach (var value in values)
        {
            if (value.Is(JsonTypes.Container))
            {
                containers.Add(value);
            }
            else
            {
                _texts.UnionWith(TextsIn(value));
            }
        }

        // A container may hold plain words too, such as a status, which must not become stars all over a baseline.
        _wellKnown.AddFromOneBody(containers.SelectMany(TextsIn));
    }

    /// <summary>The text of each string and number in the value.</summary>
    public static IEnumerable<string> TextsIn(Node value)
    {
        var scalars = value.SelfAndDescendants().Where(part => part.Is(JsonTypes.String | JsonTypes.Number));
        return scalars.Select(scalar => scalar.Text);
    }

    // A short value is not sought as text, so only its place gives it away.
    private bool AreInContent(byte[] content)
    {
        var maskedTexts = _maskedPaths.ValuesIn(content, declared: null).SelectMany(TextsIn);
        return maskedTexts.Any(text => text != "") || AreIn(BodyText.Decode(content));
    }

    private bool AreIn(string text) => Masks.ForSaving.Apply(text) != text;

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
