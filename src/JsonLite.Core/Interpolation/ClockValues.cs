using System.Globalization;
using System.Text.RegularExpressions;
using JsonLite.Documents;

namespace JsonLite.Interpolation;

/// <summary>Gives <c>${now}</c> and <c>${today}</c> in UTC and ISO 8601, with offsets such as <c>+2h</c>.</summary>
internal static partial class ClockValues
{
    private const string TimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'";
    private const string DateFormat = "yyyy-MM-dd";
    private const int DaysInWeek = 7;

    /// <returns>Null if the name is not that of a time or a date.</returns>
    public static Node? Find(string name, DateTimeOffset now)
    {
        var clock = ClockName().Match(name);
        if (!clock.Success)
        {
            return null;
        }

        var time = now.UtcDateTime;
        foreach (Capture offset in clock.Groups["offset"].Captures)
        {
            time = Move(time, offset.Value, name);
        }

        var format = clock.Groups["now"].Success ? TimeFormat : DateFormat;
        return Node.FromText(time.ToString(format, CultureInfo.InvariantCulture));
    }

    private static DateTime Move(DateTime time, string offset, string name)
    {
        var parts = AmountAndUnit().Match(offset.Replace(" ", "", StringComparison.Ordinal));
        if (!parts.Success)
        {
            throw new JsonLiteException(
                $"{TemplatePart.Reference(name)} has an offset that is not valid. "
                + "Write a whole number and s, m, h, d or w, as in ${now+2h} or ${today-7d}.");
        }

        var amount = double.Parse(parts.Groups["amount"].Value, CultureInfo.InvariantCulture);
        try
        {
            return time + (amount * LengthOf(parts.Groups["unit"].Value));
        }
        catch (Exception error) when (error is ArgumentOutOfRangeException or OverflowException)
        {
            throw new JsonLiteException($"{TemplatePart.Reference(name)} lies outside the years 1 to 9999.");
        }
    }

    private static TimeSpan LengthOf(string unit) => unit switch
    {
        "s" => TimeSpan.FromSeconds(1),
        "m" => TimeSpan.FromMinutes(1),
        "h" => TimeSpan.FromHours(1),
        "d" => TimeSpan.FromDays(1),
        "w" => TimeSpan.FromDays(DaysInWeek),
        _ => throw new InvalidOperationException($"{unit} is not a unit of time."),
    };

    // Anything that starts like an offset is taken, so that a wrong one gets its own message.
    [GeneratedRegex(@"\A(?:(?<now>now)|today) *(?<offset>[+-] *[0-9][^+-]*)*\z")]
    private static partial Regex ClockName();

    [GeneratedRegex(@"\A(?<amount>[+-][0-9]+)(?<unit>[smhdw])\z")]
    private static partial Regex AmountAndUnit();
}
