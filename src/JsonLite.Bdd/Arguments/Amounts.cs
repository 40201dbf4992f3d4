using System.Diagnostics;
using System.Globalization;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Bdd.Arguments;

/// <summary>Reads the numbers in steps, once variables are filled in, the same way in every feature language.</summary>
internal static class Amounts
{
    private const double SecondsInADay = 86_400;

    public static int ParseCount(string text)
    {
        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count))
        {
            throw new JsonLiteException(
                $"The step takes a whole number of 0 or more, but found {JsonText.Quote(text)}.");
        }

        return count;
    }

    /// <summary>Reads "3", "at least 3" or "at most 3" as inclusive limits.</summary>
    public static (int Min, int Max) ParseSize(string text)
    {
        const string AtLeast = "at least ";
        const string AtMost = "at most ";
        if (text.StartsWith(AtLeast, StringComparison.Ordinal))
        {
            return (ParseCount(text[AtLeast.Length..]), SizeRule.Unbounded);
        }

        if (text.StartsWith(AtMost, StringComparison.Ordinal))
        {
            return (0, ParseCount(text[AtMost.Length..]));
        }

        var count = ParseCount(text);
        return (count, count);
    }

    /// <param name="text">The number.</param>
    /// <param name="unit">Milliseconds or seconds, as a step writes them.</param>
    public static TimeSpan ParseTime(string text, string unit)
    {
        var seconds = Number.TryParse(text)?.ToDouble() * LengthOf(unit).TotalSeconds;
        if (seconds is not (> 0 and <= SecondsInADay))
        {
            throw new JsonLiteException(
                "The step takes a time above 0 and up to a day, written with a point like 2.5, "
                + $"but found {JsonText.Quote(text)}.");
        }

        return TimeSpan.FromSeconds(seconds.Value);
    }

    public static TimeSpan ParsePollLimit(string text)
    {
        var seconds = Number.TryParse(text)?.ToDouble();
        if (seconds is not (>= 0 and <= SecondsInADay))
        {
            throw new JsonLiteException(
                $"A poll takes a number of seconds up to {SecondsInADay}, written with a point like 2.5, "
                + $"but found {JsonText.Quote(text)}.");
        }

        return TimeSpan.FromSeconds(seconds.Value);
    }

    private static TimeSpan LengthOf(string unit) => unit switch
    {
        "ms" or "millisecond" or "milliseconds" => TimeSpan.FromMilliseconds(1),
        "s" or "second" or "seconds" => TimeSpan.FromSeconds(1),
        _ => throw new UnreachableException($"No step has the unit \"{unit}\"."),
    };
}
