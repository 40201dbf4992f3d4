namespace JsonLite.Documents;

/// <summary>Readers disagree on which of two equal keys counts, so a document that has them is refused.</summary>
internal static class RepeatedKeys
{
    private const int MostToCompareInPairs = 16;

    /// <summary>Throws for the first member of the object whose key an earlier member has.</summary>
    public static void Refuse(Node parent)
    {
        if (parent.Count > MostToCompareInPairs)
        {
            RefuseInLargeObject(parent);
        }
        else
        {
            RefuseInSmallObject(parent);
        }
    }

    // This runs for nearly every object of every document, so it allocates nothing and rarely compares two keys.
    // Each key sets one of 64 bits. Only a key whose bit is already set can be a repeat.
    private static void RefuseInSmallObject(Node parent)
    {
        var seenBits = 0UL;
        foreach (var member in parent.Children)
        {
            var key = member.Key;
            var bit = BitOf(key);
            var mayBeRepeat = (seenBits & bit) != 0;
            if (mayBeRepeat && parent.Find(key) != member)
            {
                throw SyntaxErrors.RepeatedKey(member);
            }

            seenBits |= bit;
        }
    }

    private static void RefuseInLargeObject(Node parent)
    {
        using var seen = new NodeSet(parent, KeyComparer.Instance);
        foreach (var member in parent.Children)
        {
            if (seen.AddOrFind(member) is not null)
            {
                throw SyntaxErrors.RepeatedKey(member);
            }
        }
    }

    private static ulong BitOf(ReadOnlySpan<byte> key)
    {
        if (key.IsEmpty)
        {
            return 1;
        }

        // The factors only spread the keys over the bits. A shift takes its count modulo 64.
        const int LengthFactor = 11;
        const int FirstByteFactor = 3;
        var roughHash = (key.Length * LengthFactor) + (key[0] * FirstByteFactor) + key[^1];
        return 1UL << roughHash;
    }
}
