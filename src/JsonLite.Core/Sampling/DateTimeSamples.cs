using System.Globalization;
using System.Text;
using JsonLite.Patterns;

namespace JsonLite.Sampling;

/// <summary>Picks a moment in the 2020s, and writes it in ISO 8601 or in a <c>datetime:</c> format.</summary>
internal static class DateTimeSamples
{
    private const int DaysInDecade = 3653;
    private const int MillisecondsInDay = 86_400_000;
    private const int DaysInWeek = 7;

    private static readonly DateTime StartOfDecade = new(2020, 1, 1);

    public static string IsoDate(Dice dice) => Write(PickMoment(dice), "yyyy-MM-dd");

    public static string IsoDateTime(Dice dice) => Write(PickMoment(dice), "yyyy-MM-dd'T'HH:mm:ss'Z'");

    public static string IsoTime(Dice dice) => Write(PickMoment(dice), "HH:mm:ss'Z'");

    public static string InFormat(DateTimeFormat format, Dice dice)
    {
        var moment = PickMoment(dice);
        var text = new StringBuilder();
        foreach (var part in format.Parts)
        {
            if (part.IsDirective)
            {
                text.Append(WriteDirective(part.Letter, moment));
            }
            else
            {
                text.Append(part.Letter);
            }
        }

        return text.ToString();
    }

    private static DateTime PickMoment(Dice dice)
    {
        var days = dice.Between(0, DaysInDecade - 1);
        var milliseconds = dice.Between(0, MillisecondsInDay - 1);
        return StartOfDecade.AddDays(days).AddTicks(milliseconds * TimeSpan.TicksPerMillisecond);
    }

    // The letters are those of strftime.
    private static string WriteDirective(char letter, DateTime moment) => letter switch
    {
        'a' => Write(moment, "ddd"),
        'A' => Write(moment, "dddd"),
        'b' => Write(moment, "MMM"),
        'B' => Write(moment, "MMMM"),
        'd' => Write(moment, "dd"),
        'f' => Write(moment, "ffffff"),
        'G' => Write(ISOWeek.GetYear(moment), "0000"),
        'H' => Write(moment, "HH"),
        'I' => Write(moment, "hh"),
        'j' => Write(moment.DayOfYear, "000"),
        'm' => Write(moment, "MM"),
        'M' => Write(moment, "mm"),
        'p' => Write(moment, "tt"),
        'S' => Write(moment, "ss"),
        'u' => Write(DaysSince(DayOfWeek.Monday, moment) + 1, "0"),
        'U' => Write(WeekOfYear(DayOfWeek.Sunday, moment), "00"),
        'V' => Write(ISOWeek.GetWeekOfYear(moment), "00"),
        'w' => Write(DaysSince(DayOfWeek.Sunday, moment), "0"),
        'W' => Write(WeekOfYear(DayOfWeek.Monday, moment), "00"),
        'y' => Write(moment, "yy"),
        'Y' => Write(moment, "yyyy"),
        'z' => "+0000",
        'Z' => "UTC",
        _ => throw new InvalidOperationException($"The sampler does not know %{letter}."),
    };

    private static int DaysSince(DayOfWeek weekday, DateTime moment) =>
        (moment.DayOfWeek - weekday + DaysInWeek) % DaysInWeek;

    // Week 1 starts on the year's first such weekday, and the days before it are in week 0.
    private static int WeekOfYear(DayOfWeek firstWeekday, DateTime moment)
    {
        var daysSinceNewYear = moment.DayOfYear - 1;
        var startOfWeek = daysSinceNewYear - DaysSince(firstWeekday, moment);
        return (startOfWeek + DaysInWeek) / DaysInWeek;
    }

    private static string Write(IFormattable value, string format) =>
        value.ToString(format, CultureInfo.InvariantCulture);
}
