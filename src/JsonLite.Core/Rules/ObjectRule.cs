using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>An object, with a rule for each key that it lists and one rule for the others.</summary>
internal sealed class ObjectRule : Rule
{
    /// <summary>What <see cref="IndexOf"/> gives for a key that has no property.</summary>
    public const int NotListed = -1;

    // The properties keep the schema's order for reports. These are their indexes in the order of their keys.
    private readonly int[] _indexesByKey;

    public ObjectRule(SourcePosition source, Property[] properties, Rule? others)
        : base(source, JsonTypes.Object)
    {
        Properties = properties;
        Others = others;
        _indexesByKey = SortIndexesByKey(properties);
    }

    public Property[] Properties { get; }

    /// <summary>
    /// The rule for all other keys. Null leaves the object open, and an <see cref="AbsentRule"/> closes it.
    /// </summary>
    public Rule? Others { get; }

    /// <summary>Gives the index of the property with this key, or <see cref="NotListed"/>.</summary>
    /// <param name="key">The key in UTF-8.</param>
    /// <param name="likely">An index to try before searching.</param>
    public int IndexOf(ReadOnlySpan<byte> key, int likely = 0)
    {
        if (likely < Properties.Length && key.SequenceEqual(Properties[likely].Key))
        {
            return likely;
        }

        // The binary search is written out, because the library's searches cannot take a span as the value to find.
        var low = 0;
        var high = _indexesByKey.Length - 1;
        while (low <= high)
        {
            var middle = (low + high) / 2;
            var index = _indexesByKey[middle];
            var order = key.SequenceCompareTo(Properties[index].Key);
            if (order == 0)
            {
                return index;
            }

            if (order < 0)
            {
                high = middle - 1;
            }
            else
            {
                low = middle + 1;
            }
        }

        return NotListed;
    }

    private static int[] SortIndexesByKey(Property[] properties)
    {
        var indexes = new int[properties.Length];
        for (var index = 0; index < indexes.Length; index++)
        {
            indexes[index] = index;
        }

        Array.Sort(indexes, (left, right) => properties[left].Key.AsSpan().SequenceCompareTo(properties[right].Key));
        return indexes;
    }
}
