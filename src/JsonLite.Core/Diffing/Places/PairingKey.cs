using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Diffing.Places;

/// <summary>The key that identifies the items of some arrays.</summary>
internal sealed class PairingKey
{
    private const string PathPunctuation = ".[/";

    private readonly string _key;
    private readonly PathQuery? _keyAsPath;

    /// <param name="arrays">Where the arrays are.</param>
    /// <param name="key">A key of each item, or a path from the item such as <c>customer.id</c>.</param>
    public PairingKey(PathQuery arrays, string key)
    {
        Arrays = arrays;
        _key = key;
        if (key.AsSpan().ContainsAny(PathPunctuation))
        {
            _keyAsPath = PathQuery.Parse(key);
        }
    }

    public PathQuery Arrays { get; }

    /// <summary>
    /// Throws if the key is missing or repeated in any of the arrays. The diff itself would not always notice, because
    /// it skips what is the same in both documents.
    /// </summary>
    public void Validate(Node root, IEqualityComparer<Node> equality)
    {
        foreach (var found in Arrays.Select(root).Found)
        {
            if (found.Type == JsonTypes.Array)
            {
                PositionsByKey(found, equality);
            }
        }
    }

    /// <summary>For each value of the key, the position of the item that has it.</summary>
    /// <exception cref="JsonLiteException">An item lacks the key, or two items have the same value.</exception>
    public Dictionary<Node, int> PositionsByKey(Node array, IEqualityComparer<Node> equality)
    {
        var positions = new Dictionary<Node, int>(array.Count, equality);
        var position = 0;
        foreach (var item in array.Children)
        {
            var value = ValueIn(item) ?? throw CannotPair(array, $"is missing from {PathText.Of(item)}");
            if (!positions.TryAdd(value, position))
            {
                var earlierItem = PathText.Of(array) + PathText.Index(positions[value]);
                throw CannotPair(array, $"is repeated: {earlierItem} and {PathText.Of(item)} have the same value");
            }

            position++;
        }

        return positions;
    }

    /// <summary>The key's value in an item, or null if the item lacks it.</summary>
    public Node? ValueIn(Node item)
    {
        // A member with the very name comes first, since a key may itself hold a dot or a slash.
        var member = item.Find(_key);
        if (member is not null || _keyAsPath is null)
        {
            return member;
        }

        var found = _keyAsPath.Select(item).Found;
        if (found.Count != 1)
        {
            return null;
        }

        return found[0];
    }

    private JsonLiteException CannotPair(Node array, string problem)
    {
        var subject = array.Document.Origin.Subject;
        var path = JsonText.Quote(Arrays.Text);
        var key = JsonText.Quote(_key);
        return new JsonLiteException($"{subject} cannot be paired at {path}. The key {key} {problem}.");
    }
}
