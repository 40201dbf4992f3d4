namespace JsonLite.Reporting;

/// <summary>Writes a report's lines as text, either plain or with a terminal's colours.</summary>
internal static class ReportText
{
    private const string Bold = "\e[1m";
    private const string Dim = "\e[2m";
    private const string Red = "\e[31m";
    private const string Green = "\e[32m";
    private const string Reset = "\e[0m";

    public static string ToText(this IEnumerable<ReportLine> lines, bool color = false)
    {
        if (color)
        {
            return string.Join(Environment.NewLine, lines.Select(Colored));
        }

        return string.Join(Environment.NewLine, lines.Select(line => line.Text + line.Note));
    }

    private static string Colored(ReportLine line)
    {
        var text = line.Style switch
        {
            LineStyle.Plain => line.Text,
            LineStyle.Headline => Paint(line.Text, Bold),
            LineStyle.Folded => Paint(line.Text, Dim),
            LineStyle.Fault => Paint(line.Text, Red),
            _ => throw new InvalidOperationException($"The style {line.Style} has no colour."),
        };
        return text + Paint(line.Note, Green);
    }

    private static string Paint(string text, string ansiCode)
    {
        if (text == "")
        {
            return "";
        }

        return ansiCode + text + Reset;
    }
}
