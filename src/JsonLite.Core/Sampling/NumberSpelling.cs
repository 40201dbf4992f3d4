using JsonLite.Documents;

namespace JsonLite.Sampling;

/// <summary>Writes a number as an integer or as a float. Only the spelling tells them apart, as in 1 and 1.0.</summary>
internal static class NumberSpelling
{
    /// <summary>The most digits that are ever written out.</summary>
    public const int MostDigits = 10_000;

    /// <summary>Writes the number as one of the allowed types, or gives null if it cannot be written so.</summary>
    public static string? Spell(Number value, JsonTypes allowed)
    {
        var usual = value.ToString();
        var looksLikeFloat = usual.AsSpan().ContainsAny('.', 'e');
        if (looksLikeFloat)
        {
            if (allowed.HasFlag(JsonTypes.Float))
            {
                return usual;
            }

            return WriteOutAsInteger(value);
        }

        if (allowed.HasFlag(JsonTypes.Integer))
        {
            return usual;
        }

        return $"{usual}.0";
    }

    // A large whole number is usually written with an exponent, as in 1e40, which would make it a float.
    private static string? WriteOutAsInteger(Number value)
    {
        var hasFraction = value.Exponent < 0;
        if (hasFraction || value.Exponent > MostDigits)
        {
            return null;
        }

        var digits = value.Digits + new string('0', (int)value.Exponent);
        if (value.Sign < 0)
        {
            return $"-{digits}";
        }

        return digits;
    }
}
