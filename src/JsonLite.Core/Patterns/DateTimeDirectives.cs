using System.Globalization;

namespace JsonLite.Patterns;

/// <summary>The directives that a <see cref="DateTimeFormat"/> may hold, such as <c>%Y</c>, by their letters.</summary>
internal static class DateTimeDirectives
{
    private const int MonthsInYear = 12;

    private static readonly DateTimeFormatInfo English = DateTimeFormatInfo.InvariantInfo;

    private static readonly Dictionary<char, string> Composites = new()
    {
        ['c'] = "%a %b %d %H:%M:%S %Y",
        ['x'] = "%m/%d/%y",
        ['X'] = "%H:%M:%S",
    };

    // The lists of months are cut, because .NET adds an empty name for calendars that have a thirteenth.
    private static readonly Dictionary<char, string> Regexes = new()
    {
        ['a'] = string.Join('|', English.AbbreviatedDayNames),
        ['A'] = string.Join('|', English.DayNames),
        ['b'] = string.Join('|', English.AbbreviatedMonthNames[..MonthsInYear]),
        ['B'] = string.Join('|', English.MonthNames[..MonthsInYear]),
        ['d'] = "3[01]|[12][0-9]|[0 ]?[1-9]",
        ['f'] = "[0-9]{1,6}",
        ['G'] = "[0-9]{4}",
        ['H'] = "2[0-3]|[01]?[0-9]",
        ['I'] = "1[0-2]|0?[1-9]",
        ['j'] = "36[0-6]|3[0-5][0-9]|[12][0-9]{2}|0?[1-9][0-9]|0{0,2}[1-9]",
        ['m'] = "1[0-2]|0?[1-9]",
        ['M'] = "[0-5]?[0-9]",
        ['p'] = "AM|PM",
        ['S'] = "6[01]|[0-5]?[0-9]",
        ['u'] = "[1-7]",
        ['U'] = "5[0-3]|[0-4]?[0-9]",
        ['V'] = "5[0-3]|0[1-9]|[1-4]?[0-9]",
        ['w'] = "[0-6]",
        ['W'] = "5[0-3]|[0-4]?[0-9]",
        ['y'] = "[0-9]{2}",
        ['Y'] = "[0-9]{4}",
        ['z'] = @"[+-][0-9]{2}:?[0-5][0-9](?::?[0-5][0-9](?:\.[0-9]{1,6})?)?|(?-i:Z)",
        ['Z'] = "UTC|GMT",
    };

    /// <summary>The format that a directive such as <c>%X</c> is short for, or null if it is not composite.</summary>
    public static string? Expand(char letter) => Composites.GetValueOrDefault(letter);

    /// <summary>The regex for the text that a directive takes.</summary>
    public static string RegexOf(char letter) => Regexes[letter];

    /// <summary>Checks the directives of one format, in which the composite ones have been expanded.</summary>
    /// <exception cref="FormatException">They do not make a valid format.</exception>
    public static void Validate(List<char> letters)
    {
        if (letters.Count == 0)
        {
            throw new FormatException("it has no directive; write it like %Y-%m-%d");
        }

        RefuseUnknown(letters);
        RefuseRepeated(letters);
        RefuseBrokenIsoWeekDate(letters);
    }

    private static void RefuseUnknown(List<char> letters)
    {
        foreach (var letter in letters)
        {
            if (!Regexes.ContainsKey(letter))
            {
                var knownLetters = Regexes.Keys.Concat(Composites.Keys);
                var choices = string.Join(' ', knownLetters.Select(known => $"%{known}"));
                throw new FormatException($"%{letter} is not a directive; use {choices}");
            }
        }
    }

    private static void RefuseRepeated(List<char> letters)
    {
        foreach (var letter in letters)
        {
            if (letters.IndexOf(letter) != letters.LastIndexOf(letter))
            {
                throw new FormatException($"%{letter} appears twice");
            }
        }
    }

    private static void RefuseBrokenIsoWeekDate(List<char> letters)
    {
        var hasIsoYear = letters.Contains('G');
        var hasIsoWeek = letters.Contains('V');
        if (!hasIsoYear && !hasIsoWeek)
        {
            return;
        }

        var hasWeekday = letters.Exists(letter => letter is 'a' or 'A' or 'u' or 'w');
        var isComplete = hasIsoYear && hasIsoWeek && hasWeekday;
        var usesCalendarYear = letters.Exists(letter => letter is 'Y' or 'y' or 'j');
        if (!isComplete || usesCalendarYear)
        {
            throw new FormatException("an ISO week date needs %G, %V and a weekday, and no %Y, %y or %j");
        }
    }
}
