using System.Globalization;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Names what a value has lost against its baseline, where two long values would hide it.</summary>
internal static class Losses
{
    /// <summary>Gives words such as "it has lost its offset", or null if the value has simply changed.</summary>
    public static string? Describe(Node old, Node now)
    {
        if (Instant.Of(old) is not null && Instant.LacksOnlyOffset(now))
        {
            return "it has lost its offset";
        }

        if (TryReadDecimal(old, out var exact) && TryReadDecimal(now, out var rounded) && IsRounded(exact, rounded))
        {
            return $"it is that rounded to {Prose.Count(rounded.Scale, "decimal")}";
        }

        return null;
    }

    private static bool TryReadDecimal(Node value, out decimal number)
    {
        // The raw text of a string has quotes, so only a number is read.
        return decimal.TryParse(value.Raw, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
    }

    // Zero is more often a value that was never set.
    private static bool IsRounded(decimal exact, decimal rounded)
    {
        if (rounded == 0 || rounded == exact)
        {
            return false;
        }

        return rounded == Math.Round(exact, rounded.Scale, MidpointRounding.ToEven)
            || rounded == Math.Round(exact, rounded.Scale, MidpointRounding.AwayFromZero);
    }
}
