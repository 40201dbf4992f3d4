using System.Text.RegularExpressions;

namespace JsonLite.Documents;

/// <summary>Orders numbers by value, ISO times with an offset by instant, and other text by code point.</summary>
internal static partial class ValueOrder
{
    /// <summary>Compares two numbers, or two strings.</summary>
    public static int Compare(Node first, Node second)
    {
        if (first.Is(JsonTypes.Number))
        {
            return first.Number.CompareTo(second.Number);
        }

        var firstInstant = Instant.Of(first);
        var secondInstant = Instant.Of(second);
        if (firstInstant is not null && secondInstant is not null)
        {
            return firstInstant.Value.CompareTo(secondInstant.Value);
        }

        // The bytes of UTF-8 have the same order as the code points.
        return first.Utf8.SequenceCompareTo(second.Utf8);
    }

    /// <summary>Whether the value is an ISO date, or a time with or without an offset.</summary>
    public static bool IsDateOrTime(Node value) => value.Type == JsonTypes.String && DateAtStart().IsMatch(value.Text);

    [GeneratedRegex(@"\A[0-9]{4}-[0-9]{2}-[0-9]{2}(?:\z|[Tt ][0-9]{2})")]
    private static partial Regex DateAtStart();
}
