using System.Globalization;
using System.Text.RegularExpressions;

namespace JsonLite.Documents;

/// <summary>
/// The moment that an ISO 8601 time with an offset names. Unlike <see cref="DateTimeOffset"/>, it keeps every digit of
/// the fraction, and can be a leap second.
/// </summary>
/// <param name="Minute">The whole minutes since the start of the year 1, in UTC.</param>
/// <param name="Second">The whole seconds after that minute.</param>
/// <param name="Fraction">The digits after the point, without zeros at their end.</param>
internal readonly partial record struct Instant(long Minute, int Second, string Fraction) : IComparable<Instant>
{
    private const int MinutesPerHour = 60;

    private static readonly int ShortestLength = "20300102T0304Z".Length;

    /// <summary>The instant that a value names, or null if it is not a string with a time and an offset.</summary>
    public static Instant? Of(Node value)
    {
        if (value.Type != JsonTypes.String)
        {
            return null;
        }

        // Most strings are no times, and this spares them the regex.
        var text = value.Utf8;
        if (text.Length < ShortestLength || !char.IsAsciiDigit((char)text[0]))
        {
            return null;
        }

        return Parse(value.Text);
    }

    /// <summary>Whether the old value is an instant, and the new one a time that lacks only an offset.</summary>
    public static bool HasLostOffset(Node old, Node now)
    {
        return Of(old) is not null && now.Type == JsonTypes.String && Parse(now.Text + "Z") is not null;
    }

    public int CompareTo(Instant other)
    {
        var order = (Minute, Second).CompareTo((other.Minute, other.Second));
        if (order != 0)
        {
            return order;
        }

        return string.CompareOrdinal(Fraction, other.Fraction);
    }

    private static Instant? Parse(string text)
    {
        var time = TimeWithOffset().Match(text);
        if (!time.Success)
        {
            return null;
        }

        var year = NumberIn(time, "year");
        var month = NumberIn(time, "month");
        var day = NumberIn(time, "day");
        if (year == 0 || day > DateTime.DaysInMonth(year, month))
        {
            return null;
        }

        var local = new DateTime(year, month, day, NumberIn(time, "hour"), NumberIn(time, "minute"), second: 0);
        var minute = (local.Ticks / TimeSpan.TicksPerMinute) - OffsetInMinutes(time);
        return new Instant(minute, NumberIn(time, "second"), time.Groups["fraction"].Value.TrimEnd('0'));
    }

    private static int OffsetInMinutes(Match time)
    {
        var minutes = (NumberIn(time, "offsetHour") * MinutesPerHour) + NumberIn(time, "offsetMinute");
        return time.Groups["sign"].ValueSpan is "-" ? -minutes : minutes;
    }

    // A part that was left out is zero.
    private static int NumberIn(Match time, string part)
    {
        var digits = time.Groups[part];
        if (!digits.Success)
        {
            return 0;
        }

        return int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        """
        \A (?<year>[0-9]{4}) -? (?<month>0[1-9]|1[0-2]) -? (?<day>0[1-9]|[12][0-9]|3[01])
        [Tt\ ] (?<hour>[01][0-9]|2[0-3]) :? (?<minute>[0-5][0-9])
        (:? (?<second>[0-5][0-9]|60) ([.,] (?<fraction>[0-9]+))? )?
        ([Zz] | (?<sign>[+-]) (?<offsetHour>[01][0-9]|2[0-3]) (:? (?<offsetMinute>[0-5][0-9]))? ) \z
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex TimeWithOffset();
}
