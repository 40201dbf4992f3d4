using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Masking;

/// <summary>What must never be printed or saved. Masks apply to output alone, and never change a verdict.</summary>
/// <param name="secrets">Texts that are masked wherever they turn up.</param>
/// <param name="paths">Places whose values are masked, whatever they hold.</param>
internal sealed class Masks(IEnumerable<string> secrets, IReadOnlyList<PathQuery> paths)
{
    public const string Stars = "***";

    /// <summary>Shorter text turns up by chance, and masking it would ruin the report.</summary>
    public const int ShortestSecret = 6;

    private readonly Dictionary<Document, HashSet<Node>> _selectedByPaths = [];

    public static Masks None => new(secrets: [], paths: []);

    /// <summary>The values that are masked as well, because of their names.</summary>
    public INamedSecrets? Named { get; init; }

    /// <summary>These masks without the guesses from names, which would spoil a baseline.</summary>
    public Masks ForSaving => new(secrets, paths);

    // A check that passes prints nothing, so it never pays for this.
    private SecretSearch Search => field ??= new SecretSearch(secrets.Concat(Named?.Texts ?? []));

    /// <summary>The masks for a text that was written from this value, which may be a copy of a part.</summary>
    public Masks ForTextOf(Node root)
    {
        if (CopiedParts.OriginalOf(root) is null)
        {
            return this;
        }

        // A new baseline keeps the old one's order of items, so the paths leave the indices open.
        var hidden = root.SelfAndDescendants().Where(HidesByPath);
        var places = hidden.Select(value => PathText.Of(value, fold: true)).Distinct();
        return new Masks(secrets, [.. paths, .. places.Select(PathQuery.Parse)]) { Named = Named };
    }

    /// <summary>Whether the value is masked because of where it stands.</summary>
    public bool Hides(Node node) => HidesByPath(node) || Named?.StandIn(node) is not null;

    /// <summary>Whether the value is at or under a masked path, or is a copy of one that is.</summary>
    public bool HidesByPath(Node node)
    {
        if (paths.Count == 0)
        {
            return false;
        }

        var selected = SelectedIn(node.Document);
        if (node.SelfAndAncestors().Any(selected.Contains))
        {
            return true;
        }

        return CopiedParts.OriginalOf(node) is Node original && HidesByPath(original);
    }

    /// <summary>Whether a missing key or item might be at a masked path if it were there.</summary>
    public bool HidesByPath(Node parent, PathStep step) =>
        HidesByPath(parent) || paths.Any(path => CouldEndWith(path, step));

    /// <summary>Puts stars in place of each secret in the text.</summary>
    public string Apply(string text) => Search.Mask(text, wholeWords: false);

    /// <summary>
    /// Like <see cref="Apply"/>, but leaves a secret that is only a part of a word. A cookie with the value "standard"
    /// must not spoil the key "standardRate".
    /// </summary>
    public string ApplyToWords(string text) => Search.Mask(text, wholeWords: true);

    /// <summary>The JSON to write instead of a value, or null if it may be written as it is.</summary>
    public string? Replacement(Node node)
    {
        if (HidesByPath(node))
        {
            return JsonText.Quote(Stars);
        }

        var standIn = Named?.StandIn(node);
        if (standIn is not null)
        {
            return JsonText.Quote(Apply(standIn));
        }

        if (Search.IsEmpty || !node.Is(JsonTypes.String | JsonTypes.Number))
        {
            return null;
        }

        var text = node.Text;
        var masked = Apply(text);
        if (masked == text)
        {
            return null;
        }

        return JsonText.Quote(masked);
    }

    private HashSet<Node> SelectedIn(Document document)
    {
        if (!_selectedByPaths.TryGetValue(document, out var selected))
        {
            selected = paths.SelectMany(path => path.Select(document.Root).Found).ToHashSet();
            _selectedByPaths[document] = selected;
        }

        return selected;
    }

    // A path cannot be tried on a value that is not there, so this looks at its last segment and errs towards masking.
    private static bool CouldEndWith(PathQuery path, PathStep step)
    {
        if (path.Segments.Length == 0)
        {
            return false;
        }

        foreach (var selector in path.Segments[^1].Selectors)
        {
            var named = selector.Step;
            if (named is null || named.Value.Name == step.Name)
            {
                return true;
            }
        }

        return false;
    }
}
