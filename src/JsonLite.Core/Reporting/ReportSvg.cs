using System.Security;
using System.Text;

namespace JsonLite.Reporting;

/// <summary>Draws a report's lines as a picture in colour, which can be attached to a test's result.</summary>
internal static class ReportSvg
{
    private const string FontFamily = "Consolas, Menlo, 'DejaVu Sans Mono', monospace";
    private const int FontSize = 13;
    private const double CharacterWidth = 7.9;
    private const int LineHeight = 18;
    private const int Margin = 12;
    private const int MostColumns = 160;

    private const string White = "#ffffff";
    private const string Black = "#1f2328";
    private const string Grey = "#6e7781";
    private const string Red = "#cf222e";
    private const string PaleRed = "#ffebe9";
    private const string Green = "#116329";

    public static string ToSvg(this IReadOnlyList<ReportLine> lines)
    {
        var rows = lines.SelectMany(Wrap).ToList();
        var columns = rows.Max(row => row.Text.Length + row.Note.Length);
        var width = (int)(columns * CharacterWidth) + (2 * Margin);
        var height = (rows.Count * LineHeight) + (2 * Margin);

        var svg = new StringBuilder();
        svg.Append(OpeningTag(width, height)).Append('\n');
        svg.Append(Background(width, height)).Append('\n');

        var top = Margin;
        foreach (var row in rows)
        {
            if (row.Style == LineStyle.Fault)
            {
                svg.Append(Highlight(top, width)).Append('\n');
            }

            svg.Append(TextElement(row, top)).Append('\n');
            top += LineHeight;
        }

        return svg.Append("</svg>\n").ToString();
    }

    // A picture cannot scroll or wrap by itself, and one very long line would shrink all the others.
    private static IEnumerable<ReportLine> Wrap(ReportLine line)
    {
        var whole = line.Text + line.Note;
        var start = 0;
        do
        {
            var end = Math.Min(start + MostColumns, whole.Length);
            var splitsACharacter = end < whole.Length && char.IsLowSurrogate(whole[end]);
            if (splitsACharacter)
            {
                end--;
            }

            var noteStart = Math.Clamp(line.Text.Length, start, end);
            yield return line with { Text = whole[start..noteStart], Note = whole[noteStart..end] };
            start = end;
        }
        while (start < whole.Length);
    }

    private static string OpeningTag(int width, int height)
    {
        var size = $"width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\"";
        var font = $"font-family=\"{FontFamily}\" font-size=\"{FontSize}\"";
        return $"""<svg xmlns="http://www.w3.org/2000/svg" {size} {font}>""";
    }

    private static string Background(int width, int height) =>
        $"""<rect width="{width}" height="{height}" fill="{White}"/>""";

    private static string Highlight(int top, int width) =>
        $"""<rect y="{top}" width="{width}" height="{LineHeight}" fill="{PaleRed}"/>""";

    private static string TextElement(ReportLine row, int top)
    {
        var content = SecurityElement.Escape(row.Text);
        if (row.Note != "")
        {
            content += $"""<tspan fill="{Green}">{SecurityElement.Escape(row.Note)}</tspan>""";
        }

        var baseline = top + FontSize;
        return $"""<text x="{Margin}" y="{baseline}" xml:space="preserve" {Attributes(row.Style)} >{content}</text>""";
    }

    private static string Attributes(LineStyle style) => style switch
    {
        LineStyle.Plain => $"fill=\"{Black}\"",
        LineStyle.Headline => $"fill=\"{Black}\" font-weight=\"bold\"",
        LineStyle.Folded => $"fill=\"{Grey}\"",
        LineStyle.Fault => $"fill=\"{Red}\"",
        _ => throw new InvalidOperationException($"The style {style} has no colour."),
    };
}
