using System.Buffers;
using System.Numerics;

namespace JsonLite.Documents;

/// <summary>
/// A set of the children of one container, for finding repeats among them. Its table is rented, so unlike a
/// <see cref="HashSet{T}"/> it allocates nothing.
/// </summary>
internal readonly struct NodeSet : IDisposable
{
    // With at least half of the slots free, a search soon meets one and ends.
    private const int SlotsPerChild = 2;

    // A slot holds the index of a child's token. No child has the root's index.
    private const int Free = 0;

    private readonly IEqualityComparer<Node> _comparer;
    private readonly Slot[] _slots;
    private readonly int _lastSlot;

    public NodeSet(Node container, IEqualityComparer<Node> comparer)
    {
        var length = (int)BitOperations.RoundUpToPowerOf2((uint)(container.Count * SlotsPerChild) | 1);
        _comparer = comparer;
        _slots = ArrayPool<Slot>.Shared.Rent(length);
        _lastSlot = length - 1;
        Array.Clear(_slots, 0, length);
    }

    /// <summary>Adds a child, unless the set has an equal one. Gives that earlier one, or null.</summary>
    public Node? AddOrFind(Node child)
    {
        var hash = _comparer.GetHashCode(child);
        var position = hash & _lastSlot;
        while (_slots[position].Index != Free)
        {
            var earlier = new Node(child.Document, _slots[position].Index);
            if (_slots[position].Hash == hash && _comparer.Equals(earlier, child))
            {
                return earlier;
            }

            position = (position + 1) & _lastSlot;
        }

        _slots[position] = new Slot(child.Index, hash);
        return null;
    }

    public void Dispose() => ArrayPool<Slot>.Shared.Return(_slots);

    private readonly record struct Slot(int Index, int Hash);
}
