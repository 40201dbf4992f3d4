using System.Numerics;
using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>Finds a key's position in a fixed list, from the bytes of a document and without allocating.</summary>
/// <remarks>It is a hash table of its own, because a dictionary on .NET 8 cannot be asked for a span.</remarks>
internal sealed class KeyTable
{
    /// <summary>What <see cref="IndexOf"/> gives for a key that is not in the list.</summary>
    public const int NotListed = -1;

    // With most slots free, a search soon meets one and ends.
    private const int SlotsPerKey = 3;

    private readonly byte[][] _keys;
    private readonly int[] _slots;

    /// <param name="keys">Different keys, in UTF-8.</param>
    public KeyTable(byte[][] keys)
    {
        _keys = keys;
        _slots = new int[BitOperations.RoundUpToPowerOf2((uint)(keys.Length * SlotsPerKey) + 1)];
        Array.Fill(_slots, NotListed);
        for (var index = 0; index < keys.Length; index++)
        {
            _slots[SlotOf(keys[index])] = index;
        }
    }

    public int IndexOf(ReadOnlySpan<byte> key) => _slots[SlotOf(key)];

    // Gives the slot that holds the key, or else the free one where it belongs.
    private int SlotOf(ReadOnlySpan<byte> key)
    {
        var lastSlot = _slots.Length - 1;
        var slot = (int)StableHash.Of(key) & lastSlot;
        while (_slots[slot] != NotListed && !key.SequenceEqual(_keys[_slots[slot]]))
        {
            slot = (slot + 1) & lastSlot;
        }

        return slot;
    }
}
