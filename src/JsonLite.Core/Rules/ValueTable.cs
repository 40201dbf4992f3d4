using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>Finds a value's position in a fixed list, by its content.</summary>
internal sealed class ValueTable
{
    /// <summary>What <see cref="IndexOf"/> gives for a value that is not in the list.</summary>
    public const int NotListed = KeyTable.NotListed;

    // Nearly all listed values are strings, which are the quickest to find by their bytes. They come first.
    private readonly KeyTable _strings;
    private readonly Dictionary<Node, int> _others = new(ValueComparer.Instance);

    /// <param name="values">The values, in any order. Equal ones get one position.</param>
    public ValueTable(IEnumerable<Node> values)
    {
        var strings = new HashSet<Node>(values.Where(value => value.Type == JsonTypes.String), ValueComparer.Instance);
        _strings = new KeyTable([.. strings.Select(value => value.Utf8.ToArray())]);
        foreach (var value in values.Where(value => value.Type != JsonTypes.String))
        {
            _others.TryAdd(value, strings.Count + _others.Count);
        }

        Count = strings.Count + _others.Count;
    }

    /// <summary>The number of different values. The positions lie below it.</summary>
    public int Count { get; }

    public int IndexOf(Node value)
    {
        if (value.Type == JsonTypes.String)
        {
            return _strings.IndexOf(value.Utf8);
        }

        return _others.TryGetValue(value, out var index) ? index : NotListed;
    }
}
