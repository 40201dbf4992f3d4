using System.Globalization;
using System.Text;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Names what a value has lost against its baseline, where two long values would hide it.</summary>
internal static class Losses
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>Gives words such as "it has lost its offset", or null if the value has simply changed.</summary>
    public static string? Describe(Node old, Node now)
    {
        if (Instant.HasLostOffset(old, now))
        {
            return "it has lost its offset";
        }

        if (IsMisreadUtf8(old, now))
        {
            return "its UTF-8 has been read as Latin-1 or Windows-1252";
        }

        if (!TryReadDecimal(old, out var exact) || !TryReadDecimal(now, out var rounded))
        {
            return null;
        }

        if (IsRounded(exact, rounded))
        {
            return $"it has been rounded to {Prose.Count(rounded.Scale, "decimal")}";
        }

        return null;
    }

    private static bool IsMisreadUtf8(Node old, Node now)
    {
        if (old.Type != JsonTypes.String || now.Type != JsonTypes.String || Ascii.IsValid(old.Utf8))
        {
            return false;
        }

        return now.Text == Encoding.Latin1.GetString(old.Utf8) || now.Text == Windows1252.GetString(old.Utf8);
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
