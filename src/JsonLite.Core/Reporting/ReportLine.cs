namespace JsonLite.Reporting;

/// <summary>The part that a line plays in a report, which decides its colour.</summary>
internal enum LineStyle
{
    Plain,

    /// <summary>The first line, which says what was expected and what happened.</summary>
    Headline,

    /// <summary>A line that stands for something that is left out.</summary>
    Folded,

    /// <summary>A value that is wrong, unexpected or missing.</summary>
    Fault,
}

/// <summary>One line of a report, before it becomes text, ANSI or SVG.</summary>
/// <param name="Text">The line, or for a fault the value with its mark.</param>
/// <param name="Style">How <paramref name="Text"/> is coloured.</param>
/// <param name="Note">What was expected, with the padding that lines it up.</param>
internal sealed record ReportLine(string Text, LineStyle Style = LineStyle.Plain, string Note = "")
{
    public static ReportLine Blank { get; } = new("");
}
