using System.Diagnostics;

namespace JsonLite.Documents;

/// <summary>
/// Compares values by their content. Key order, escapes and the spelling of numbers do not count as differences.
/// </summary>
internal sealed class ValueComparer : IEqualityComparer<Node>
{
    public static ValueComparer Instance { get; } = new();

    public bool Equals(Node x, Node y) => x.Type switch
    {
        JsonTypes.String => y.Type == JsonTypes.String && x.Utf8.SequenceEqual(y.Utf8),
        JsonTypes.Integer or JsonTypes.Float => y.Is(JsonTypes.Number) && NumbersEqual(x, y),
        JsonTypes.Array => y.Type == JsonTypes.Array && ArraysEqual(x, y),
        JsonTypes.Object => y.Type == JsonTypes.Object && ObjectsEqual(x, y),
        JsonTypes.Boolean or JsonTypes.Null => x.Raw.SequenceEqual(y.Raw),
        _ => throw new UnreachableException(),
    };

    public int GetHashCode(Node obj) => (int)Hash(obj);

    // Equal numbers are usually spelt alike, and then neither has to be parsed.
    private static bool NumbersEqual(Node x, Node y) => x.Raw.SequenceEqual(y.Raw) || x.Number == y.Number;

    private bool ArraysEqual(Node x, Node y)
    {
        if (x.Count != y.Count)
        {
            return false;
        }

        CallStack.EnsureRoom();
        var otherItems = y.Children.GetEnumerator();
        foreach (var item in x.Children)
        {
            otherItems.MoveNext();
            if (!Equals(item, otherItems.Current))
            {
                return false;
            }
        }

        return true;
    }

    private bool ObjectsEqual(Node x, Node y)
    {
        if (x.Count != y.Count)
        {
            return false;
        }

        CallStack.EnsureRoom();
        var otherMembers = new MemberFinder(y);
        foreach (var member in x.Children)
        {
            var other = otherMembers.Find(member);
            if (other is null || !Equals(member, other.Value))
            {
                return false;
            }
        }

        return true;
    }

    private static long Hash(Node value)
    {
        if (!value.Is(JsonTypes.Container))
        {
            return StableHash.OfScalar(value);
        }

        CallStack.EnsureRoom();

        // A sum is the same in any order. An item's position goes into its term, so only the order of keys is free.
        var sum = (long)value.Type;
        var position = 0;
        foreach (var child in value.Children)
        {
            var place = child.HasKey ? StableHash.Of(child.Key) : position;
            sum += StableHash.Mix(place, Hash(child));
            position++;
        }

        return sum;
    }
}
