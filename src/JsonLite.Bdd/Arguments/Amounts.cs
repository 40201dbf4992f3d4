using System.Globalization;
using JsonLite.Documents;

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
}
