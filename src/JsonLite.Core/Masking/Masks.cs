using System.Net;
using System.Security;
using System.Text.Json;
using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Interpolation;
using JsonLite.Paths;

namespace JsonLite.Masking;

/// <summary>What must never be printed or saved. Masks apply to output alone, so they cannot change a verdict.</summary>
internal sealed class Masks(IEnumerable<string> secrets, IReadOnlyList<PathQuery> paths)
{
    public const string Stars = "***";

    /// <summary>Shorter text turns up by chance, and masking it would ruin the report.</summary>
    public const int ShortestSecret = 6;

    private readonly Dictionary<Document, HashSet<Node>> _hidden = [];

    // Longest first, so that a secret that holds another is masked whole.
    private readonly string[] _spellings =
        [.. secrets.Where(secret => secret.Length >= ShortestSecret).SelectMany(Spellings).Distinct().OrderByDescending(text => text.Length)];

    public static Masks None => new([], []);

    /// <summary>Whether the value is at or under a masked path.</summary>
    public bool Hides(Node node)
    {
        if (paths.Count == 0)
        {
            return false;
        }

        if (!_hidden.TryGetValue(node.Document, out var hidden))
        {
            _hidden[node.Document] = hidden = [.. paths.SelectMany(path => path.Select(node.Document.Root).Found)];
        }

        return node.SelfAndAncestors().Any(hidden.Contains);
    }

    /// <summary>Whether the key or item would be masked if it were there.</summary>
    public bool Hides(Node parent, PathStep step) => Hides(parent)
        || paths.Any(path => path.Segments is [.., var last] && last.Selectors.Any(selector => selector.Step is not { } named || named.Name == step.Name));

    public string Apply(string text) =>
        _spellings.Aggregate(text, (masked, secret) => masked.Replace(secret, Stars, StringComparison.OrdinalIgnoreCase));

    /// <summary>Leaves a secret that is only a part of a word, as a cookie's "standard" is of the key "standardRate".</summary>
    public string ApplyToWords(string text) => _spellings
        .Where(secret => text.Contains(secret, StringComparison.OrdinalIgnoreCase))
        .Aggregate(text, (masked, secret) => Regex.Replace(masked, $"(?<![a-z]){Regex.Escape(secret)}(?![a-z])", Stars, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant));

    /// <summary>The JSON to write instead of a value, or null if it may be written as it is.</summary>
    public string? Replacement(Node node) => Hides(node) ? JsonText.Quote(Stars)
        : _spellings.Length > 0 && node.Is(JsonTypes.String | JsonTypes.Number) && Apply(node.Text) is var masked && masked != node.Text ? JsonText.Quote(masked)
        : null;

    private static string[] Spellings(string secret) =>
    [
        secret,
        JsonText.Printable(secret),
        JsonText.Escape(secret),
        JsonText.Escape(secret, '\''),
        JsonEncodedText.Encode(secret).Value,
        Uri.EscapeDataString(secret),
        WebUtility.UrlEncode(secret),
        Regex.Replace(secret, @"[^!#-;=?-\[\]_a-z~]+", notInUrls => Uri.EscapeDataString(notInUrls.Value)),
        WebUtility.HtmlEncode(secret),
        SecurityElement.Escape(secret),
        Escapes.Regex(secret),
        Escapes.Python(secret),
    ];
}
