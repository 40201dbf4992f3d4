using System.Buffers.Binary;

namespace JsonLite.Documents;

/// <summary>
/// Hashes that are the same in every process, unlike <see cref="HashCode"/>, so that a diff pairs items the same way
/// on every run.
/// </summary>
internal static class StableHash
{
    // The seed keeps zero from hashing to zero. The multipliers are odd, so multiplying by them loses no information.
    private const long Seed = 0x632BE59BD9B4E019;
    private const long FirstMultiplier = 0x5851F42D4C957F2D;
    private const long SecondMultiplier = 0x2545F4914F6CDD1D;
    private const int FirstShift = 29;
    private const int SecondShift = 32;

    private const int BitsInByte = 8;

    /// <summary>Combines two hashes or numbers into one hash. Their order matters.</summary>
    public static long Mix(long first, long second)
    {
        // Each multiplication carries the low bits upwards, and each shift brings the high bits back down.
        var mixed = (first + Seed) * FirstMultiplier;
        mixed = (mixed ^ (mixed >>> FirstShift) ^ second) * SecondMultiplier;
        return mixed ^ (mixed >>> SecondShift);
    }

    public static long Of(ReadOnlySpan<byte> bytes)
    {
        // A diff in any order hashes the keys and strings of every item, so this takes eight bytes at a time.
        long hash = bytes.Length;
        while (bytes.Length >= sizeof(long))
        {
            hash = Mix(hash, BinaryPrimitives.ReadInt64LittleEndian(bytes));
            bytes = bytes[sizeof(long)..];
        }

        long lastBytes = 0;
        foreach (var unit in bytes)
        {
            lastBytes = (lastBytes << BitsInByte) | unit;
        }

        return Mix(hash, lastBytes);
    }

    /// <summary>Hashes a value that is not a container. Equal values hash alike, however they are spelt.</summary>
    public static long OfScalar(Node value)
    {
        var type = value.Type;
        if (type == JsonTypes.String)
        {
            return Of(value.Utf8);
        }

        if (type is JsonTypes.Integer or JsonTypes.Float)
        {
            return value.Number.Hash;
        }

        // The first letter tells true, false and null apart.
        return value.Raw[0];
    }
}
