using System.Text;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Masking;

namespace JsonLite.Http.Masking;

/// <summary>
/// The values under well-known names in JSON and in headers. Bodies and headers are only put aside as they pass, and
/// are searched when something is about to be printed, so a scenario that passes does not pay for it.
/// </summary>
internal sealed partial class WellKnownSecrets(SecretNames names) : INamedSecrets
{
    /// <summary>Beyond this, as in a long poll, the earlier bodies are searched so that they can be let go.</summary>
    private const long MostBytesToKeep = 64 * 1024 * 1024;

    /// <summary>Each text is sought in every printed line. Further ones are still masked under their names.</summary>
    private const int MostTextsFromOneBody = 200;

    /// <summary>Inside a container, a shorter word is more likely a label such as "Bearer".</summary>
    private const int ShortestNestedSecret = 8;

    private readonly HashSet<string> _texts = [];
    private readonly List<Func<IEnumerable<string>>> _searches = [];
    private long _keptBytes;

    public IEnumerable<string> Texts
    {
        get
        {
            Search();
            return _texts;
        }
    }

    public bool IsSecretName(string name) => names.IsWellKnown(name);

    public string? StandIn(Node value) => IsSecret(value) ? Masks.Stars : null;

    // The password "password" would otherwise mask its own key.
    public void Add(IEnumerable<string> texts) => _texts.UnionWith(texts.Where(text => !IsOnlyAName(text)));

    public void AddFromOneBody(IEnumerable<string> texts) => Add(texts.Distinct().Take(MostTextsFromOneBody));

    public void SearchLater(Header[] headers) => _searches.Add(() => InHeaders(headers));

    public void SearchLater(Node root) => _searches.Add(() => InJson(root));

    public void SearchLater(byte[] body, Func<Encoding?> findEncoding)
    {
        if (_keptBytes > MostBytesToKeep)
        {
            Search();
        }

        _keptBytes += body.Length;
        _searches.Add(() => InBody(body, findEncoding()));
    }

    /// <summary>Masks the secret members in text that holds JSON but does not parse, such as JSON Lines.</summary>
    public string MaskMembers(string text) => MemberPattern().Replace(text, MaskMember);

    private static bool IsOnlyAName(string text) => text.ToUpperInvariant() is "PASSWORD" or "SECRET";

    private void Search()
    {
        foreach (var search in _searches)
        {
            AddFromOneBody(search());
        }

        _searches.Clear();
        _keptBytes = 0;
    }

    // Null, a boolean and empty text give nothing away, and are often the very fault.
    private bool IsSecret(Node value)
    {
        if (value.Is(JsonTypes.Number))
        {
            return HasSecretName(value);
        }

        if (value.Type != JsonTypes.String || value.Utf8.IsEmpty)
        {
            return false;
        }

        return HasSecretName(value) || IsNestedSecret(value);
    }

    // A sentence is left to be read, as in "errors": {"password": ["It is too short."]}.
    private bool IsNestedSecret(Node text)
    {
        var isOneLongWord = text.Utf8.Length >= ShortestNestedSecret && !text.Utf8.Contains((byte)' ');
        return isOneLongWord && text.Parent is Node parent && HasSecretName(parent);
    }

    private bool HasSecretName(Node value) => value.HasKey && IsSecretName(value.Name);

    private IEnumerable<string> InHeaders(Header[] headers)
    {
        var secret = headers.Where(header => IsSecretName(header.Name));
        return secret.SelectMany(header => Credentials.InHeader(header.Value).Append(header.Value.Trim()));
    }

    private IEnumerable<string> InBody(byte[] body, Encoding? declared)
    {
        if (JsonBody.TryParse(body, declared, out var root))
        {
            return InJson(root);
        }

        return InText((declared ?? Encoding.UTF8).GetString(body));
    }

    private List<string> InJson(Node root)
    {
        List<string> found = [];
        foreach (var value in root.SelfAndDescendants())
        {
            if (HasSecretName(value))
            {
                found.AddRange(value.Children.Prepend(value).Where(IsSecret).Select(secret => secret.Text));
            }
            else if (MayHoldJson(value))
            {
                found.AddRange(InText(value.Text));
            }
        }

        return found;
    }

    private static bool MayHoldJson(Node value) => value.Type == JsonTypes.String && value.Utf8.Contains((byte)'"');

    private IEnumerable<string> InText(string text)
    {
        var secret = MemberPattern().Matches(text).Where(IsSecretMember);
        return secret.Select(member => member.Groups["value"].Value.Trim('"'));
    }

    private bool IsSecretMember(Match member) => IsSecretName(member.Groups["name"].Value);

    private string MaskMember(Match member)
    {
        if (!IsSecretMember(member))
        {
            return member.Value;
        }

        var start = member.Groups["start"].Value;
        return start + JsonText.Quote(Masks.Stars);
    }

    // This matches "name": "text" or "name": 123. The text may lack its closing quote, in a body that was cut short.
    [GeneratedRegex("""(?<start>"(?<name>[\w-]+)"\s*:\s*)(?<value>"(?:[^"\\\r\n]|\\.)+"?|[0-9]+)""")]
    private static partial Regex MemberPattern();
}
