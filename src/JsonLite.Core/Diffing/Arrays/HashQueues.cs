using JsonLite.Matching;

namespace JsonLite.Diffing.Arrays;

/// <summary>
/// For each hash, a queue of the positions of the items that have it, earliest first. An empty queue gives
/// <see cref="Pairing.None"/>.
/// </summary>
internal sealed class HashQueues
{
    // The queues are linked lists in one array, because most hashes occur once and a queue object for each is costly.
    private readonly Dictionary<long, int> _firstWithHash;
    private readonly int[] _nextWithSameHash;

    public HashQueues(long[] hashes)
    {
        _firstWithHash = new Dictionary<long, int>(hashes.Length);
        _nextWithSameHash = new int[hashes.Length];
        for (var position = hashes.Length - 1; position >= 0; position--)
        {
            var hash = hashes[position];
            _nextWithSameHash[position] = Peek(hash);
            _firstWithHash[hash] = position;
        }
    }

    /// <summary>Takes the earliest position that is left.</summary>
    public int Dequeue(long hash)
    {
        var position = Peek(hash);
        if (position != Pairing.None)
        {
            _firstWithHash[hash] = _nextWithSameHash[position];
        }

        return position;
    }

    /// <summary>Drops the positions before <paramref name="start"/>, and gives the next without taking it.</summary>
    public int FirstFrom(long hash, int start)
    {
        var position = Peek(hash);
        while (position != Pairing.None && position < start)
        {
            Dequeue(hash);
            position = Peek(hash);
        }

        return position;
    }

    private int Peek(long hash)
    {
        if (_firstWithHash.TryGetValue(hash, out var position))
        {
            return position;
        }

        return Pairing.None;
    }
}
