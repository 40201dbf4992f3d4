namespace JsonLite.Documents;

/// <summary>Compares the members of objects by their keys alone, whatever their values.</summary>
internal sealed class KeyComparer : IEqualityComparer<Node>
{
    public static KeyComparer Instance { get; } = new();

    public bool Equals(Node x, Node y) => x.Key.SequenceEqual(y.Key);

    public int GetHashCode(Node obj) => (int)StableHash.Of(obj.Key);
}
