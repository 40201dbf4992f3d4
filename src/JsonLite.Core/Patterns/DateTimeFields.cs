using System.Diagnostics;
using System.Globalization;

namespace JsonLite.Patterns;

/// <summary>
/// Collects what the directives of a <see cref="DateTimeFormat"/> read, and combines it as Python's <c>strptime</c>
/// does. A field that no directive sets keeps its value from midnight on 1 January 1900.
/// </summary>
internal sealed class DateTimeFields
{
    private const int DaysInWeek = 7;
    private const int HoursInHalfDay = 12;
    private const int LastSecond = 59;
    private const int MicrosecondDigits = 6;
    private const int MicrosecondsInMillisecond = 1000;

    private static readonly DateTimeFormatInfo English = DateTimeFormatInfo.InvariantInfo;

    private static readonly string[] OffsetFormats =
        ["hhmm", "hhmmss", @"hhmmss\.FFFFFF", @"hh\:mm", @"hh\:mm\:ss", @"hh\:mm\:ss\.FFFFFF"];

    private int _year = 1900;
    private int _month = 1;
    private int _day = 1;
    private int? _dayOfYear;
    private WeekOfYear? _week;
    private DayOfWeek? _weekday;

    private int _hour;
    private bool _isTwelveHour;
    private bool _isAfternoon;
    private int _minute;
    private int _second;
    private int _microsecond;
    private string? _offsetText;

    /// <summary>Takes the text that a directive matched. Where two give the same field, the later one counts.</summary>
    public void Set(char directive, string text)
    {
        switch (directive)
        {
            case 'Y' or 'G':
                _year = ParseNumber(text);
                break;
            case 'y':
                _year = WithCentury(ParseNumber(text));
                break;
            case 'm':
                _month = ParseNumber(text);
                break;
            case 'b' or 'B':
                _month = IndexOfName(text, English.AbbreviatedMonthNames) + 1;
                break;
            case 'd':
                _day = ParseNumber(text);
                break;
            case 'j':
                _dayOfYear = ParseNumber(text);
                break;
            case 'U':
                _week = WeekOfYear.StartingOn(DayOfWeek.Sunday, ParseNumber(text));
                break;
            case 'W':
                _week = WeekOfYear.StartingOn(DayOfWeek.Monday, ParseNumber(text));
                break;
            case 'V':
                _week = WeekOfYear.Iso(ParseNumber(text));
                break;
            case 'a' or 'A':
                _weekday = (DayOfWeek)IndexOfName(text, English.AbbreviatedDayNames);
                break;
            case 'u' or 'w':
                // Sunday is 7 to the first and 0 to the second.
                _weekday = (DayOfWeek)(ParseNumber(text) % DaysInWeek);
                break;
            case 'H' or 'I':
                _hour = ParseNumber(text);
                _isTwelveHour = directive == 'I';
                break;
            case 'p':
                _isAfternoon = text[0] is 'P' or 'p';
                break;
            case 'M':
                _minute = ParseNumber(text);
                break;
            case 'S':
                _second = ParseNumber(text);
                break;
            case 'f':
                _microsecond = ParseNumber(text.PadRight(MicrosecondDigits, '0'));
                break;
            case 'z':
                _offsetText = text;
                break;
            case 'Z':
                // A zone's name has to be there, but it gives no offset.
                break;
            default:
                throw new UnreachableException($"No field is known for %{directive}.");
        }
    }

    /// <summary>The time with its offset if it has one, or null if there is no such date, time or offset.</summary>
    public (DateTime Time, TimeSpan? Offset)? Combine()
    {
        var date = FindDate();
        if (date is null || _second > LastSecond)
        {
            return null;
        }

        var time = date.Value.ToDateTime(TimeOfDay());
        if (_offsetText is null)
        {
            return (time, Offset: null);
        }

        if (!TryParseOffset(_offsetText, out var offset))
        {
            return null;
        }

        return (time, offset);
    }

    private static int ParseNumber(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    // A full name starts with its abbreviation, so this finds both.
    private static int IndexOfName(string name, string[] abbreviations) =>
        Array.FindIndex(abbreviations, start => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    private static int WithCentury(int twoDigits)
    {
        const int EarliestYear = 1969;
        const int YearsInCentury = 100;

        var year = 1900 + twoDigits;
        if (year < EarliestYear)
        {
            return year + YearsInCentury;
        }

        return year;
    }

    private static bool TryParseOffset(string text, out TimeSpan offset)
    {
        if (text == "Z")
        {
            offset = TimeSpan.Zero;
            return true;
        }

        // A custom format of TimeSpan cannot read a sign.
        var sign = text[0] == '-' ? TimeSpanStyles.AssumeNegative : TimeSpanStyles.None;
        return TimeSpan.TryParseExact(text[1..], OffsetFormats, English, sign, out offset);
    }

    private static DateOnly? FromDayNumber(int dayNumber)
    {
        if (dayNumber < 0 || dayNumber > DateOnly.MaxValue.DayNumber)
        {
            return null;
        }

        return DateOnly.FromDayNumber(dayNumber);
    }

    // A day of the year, or a week with its weekday, overrules the month and day, and may run into another year.
    private DateOnly? FindDate()
    {
        if (_year == 0)
        {
            return null;
        }

        if (_dayOfYear is not null)
        {
            var newYear = new DateOnly(_year, month: 1, day: 1);
            return FromDayNumber(newYear.DayNumber + _dayOfYear.Value - 1);
        }

        if (_week is not null && _weekday is not null)
        {
            return FromDayNumber(_week.Value.DayNumberOf(_weekday.Value, _year));
        }

        if (_day > DateTime.DaysInMonth(_year, _month))
        {
            return null;
        }

        return new DateOnly(_year, _month, _day);
    }

    private TimeOnly TimeOfDay()
    {
        var hour = _hour;
        if (_isTwelveHour)
        {
            hour %= HoursInHalfDay;
            if (_isAfternoon)
            {
                hour += HoursInHalfDay;
            }
        }

        var millisecond = _microsecond / MicrosecondsInMillisecond;
        var microsecond = _microsecond % MicrosecondsInMillisecond;
        return new TimeOnly(hour, _minute, _second, millisecond, microsecond);
    }
}
