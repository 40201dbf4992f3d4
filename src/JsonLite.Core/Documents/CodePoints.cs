using System.Text;

namespace JsonLite.Documents;

/// <summary>Counts characters as Unicode does, so that an emoji is one and not two.</summary>
internal static class CodePoints
{
    public static int Count(ReadOnlySpan<byte> utf8)
    {
        if (Ascii.IsValid(utf8))
        {
            return utf8.Length;
        }

        var count = 0;
        foreach (var unit in utf8)
        {
            if (StartsCharacter(unit))
            {
                count++;
            }
        }

        return count;
    }

    // In UTF-8, only the bytes that continue a character have the form 10xxxxxx.
    private static bool StartsCharacter(byte unit) => (unit & 0b1100_0000) != 0b1000_0000;
}
