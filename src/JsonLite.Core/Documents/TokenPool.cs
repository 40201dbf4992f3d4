using System.Buffers;

namespace JsonLite.Documents;

/// <summary>
/// Gives out the arrays for documents' tokens. Arrays of usual sizes are reused. A huge document gets just what it
/// needs, and the pool does not keep that array alive afterwards.
/// </summary>
internal static class TokenPool
{
    private const int LargestPooledLength = 4 * 1024 * 1024;
    private const int UsualBytesPerToken = 16;
    private const int SpareTokens = 8;
    private const double EstimateMargin = 1.1;

    /// <summary>Rents an array that is likely to be large enough for a text of this many bytes.</summary>
    public static Token[] Rent(int textLength)
    {
        var estimate = (textLength / UsualBytesPerToken) + SpareTokens;
        return ArrayPool<Token>.Shared.Rent(Math.Min(estimate, LargestPooledLength));
    }

    /// <summary>Moves the tokens to a larger array, and takes the old one back.</summary>
    /// <param name="tokens">The array, which is full.</param>
    /// <param name="shareRead">How much of the text those tokens cover, from 0 to 1.</param>
    public static Token[] Grow(Token[] tokens, double shareRead)
    {
        var larger = LargerThan(tokens.Length, shareRead);
        tokens.CopyTo(larger, 0);
        Return(tokens);
        return larger;
    }

    public static bool IsPooled(Token[] tokens) => tokens.Length <= LargestPooledLength;

    public static void Return(Token[] tokens)
    {
        if (IsPooled(tokens))
        {
            ArrayPool<Token>.Shared.Return(tokens);
        }
    }

    private static Token[] LargerThan(int length, double shareRead)
    {
        if (length < LargestPooledLength)
        {
            return ArrayPool<Token>.Shared.Rent(length * 2);
        }

        // Doubling would waste much memory at this size. The rest of the text is probably as dense as the start.
        var estimate = length * EstimateMargin / shareRead;
        return GC.AllocateUninitializedArray<Token>((int)Math.Min(estimate, Array.MaxLength));
    }
}
