using System.Buffers.Binary;
using System.Numerics;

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

    // This runs for most keys and tags of a document. The processor has an instruction for this checksum, and the last
    // bytes are read in one piece with some that were read before, so a usual key takes two steps.
    private static uint Hash(ReadOnlySpan<byte> key)
    {
        var hash = (uint)key.Length;
        if (key.Length >= sizeof(ulong))
        {
            for (var start = 0; start < key.Length - sizeof(ulong); start += sizeof(ulong))
            {
                hash = BitOperations.Crc32C(hash, BinaryPrimitives.ReadUInt64LittleEndian(key[start..]));
            }

            return BitOperations.Crc32C(hash, BinaryPrimitives.ReadUInt64LittleEndian(key[^sizeof(ulong)..]));
        }

        if (key.Length >= sizeof(uint))
        {
            hash = BitOperations.Crc32C(hash, BinaryPrimitives.ReadUInt32LittleEndian(key));
            return BitOperations.Crc32C(hash, BinaryPrimitives.ReadUInt32LittleEndian(key[^sizeof(uint)..]));
        }

        foreach (var unit in key)
        {
            hash = BitOperations.Crc32C(hash, unit);
        }

        return hash;
    }

    // Gives the slot that holds the key, or else the free one where it belongs.
    private int SlotOf(ReadOnlySpan<byte> key)
    {
        var lastSlot = _slots.Length - 1;
        var slot = (int)Hash(key) & lastSlot;
        while (_slots[slot] != NotListed && !key.SequenceEqual(_keys[_slots[slot]]))
        {
            slot = (slot + 1) & lastSlot;
        }

        return slot;
    }
}
