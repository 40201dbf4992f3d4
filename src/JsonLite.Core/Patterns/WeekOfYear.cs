namespace JsonLite.Patterns;

/// <summary>A numbered week, which is found by counting whole weeks from a day in January.</summary>
/// <param name="FirstDay">The day on which a week starts.</param>
/// <param name="AnchorDay">The day in January from whose week the count starts.</param>
/// <param name="WeeksAfterAnchor">How many weeks later this one is.</param>
internal readonly record struct WeekOfYear(DayOfWeek FirstDay, int AnchorDay, int WeeksAfterAnchor)
{
    private const int DaysInWeek = 7;

    /// <summary>A week of ISO 8601, in which week 1 is the one that holds 4 January.</summary>
    public static WeekOfYear Iso(int number) => new(DayOfWeek.Monday, AnchorDay: 4, WeeksAfterAnchor: number - 1);

    /// <summary>
    /// A week of <c>%U</c> or <c>%W</c>. Week 1 is the first whole week, which holds 7 January, and week 0 is the one
    /// that holds 1 January.
    /// </summary>
    public static WeekOfYear StartingOn(DayOfWeek firstDay, int number)
    {
        if (number == 0)
        {
            return new WeekOfYear(firstDay, AnchorDay: 1, WeeksAfterAnchor: 0);
        }

        return new WeekOfYear(firstDay, AnchorDay: 7, WeeksAfterAnchor: number - 1);
    }

    /// <summary>The <see cref="DateOnly.DayNumber"/> of a day in this week. It can lie outside the calendar.</summary>
    public int DayNumberOf(DayOfWeek weekday, int year)
    {
        var anchor = new DateOnly(year, month: 1, AnchorDay);
        var startOfAnchorWeek = anchor.DayNumber - DaysIntoWeek(anchor.DayOfWeek);
        var startOfThisWeek = startOfAnchorWeek + (WeeksAfterAnchor * DaysInWeek);
        return startOfThisWeek + DaysIntoWeek(weekday);
    }

    private int DaysIntoWeek(DayOfWeek day) => (day - FirstDay + DaysInWeek) % DaysInWeek;
}
