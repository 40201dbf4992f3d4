namespace JsonLite;

/// <summary>How large a document may be before it is refused.</summary>
public sealed record JsonLimits
{
    private const int Mebibyte = 1024 * 1024;

    internal static JsonLimits Default { get; } = new();

    /// <summary>The deepest nesting of arrays and objects. The default is 512.</summary>
    public int MaxDepth { get; init => field = RequirePositive(value); } = 512;

    /// <summary>The largest size in bytes, after decompression. The default is 256 MiB.</summary>
    public int MaxBytes { get; init => field = RequirePositive(value); } = 256 * Mebibyte;

    private static int RequirePositive(int value)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        return value;
    }
}
