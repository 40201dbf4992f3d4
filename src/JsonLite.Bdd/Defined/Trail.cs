using JsonLite.Documents;
using JsonLite.Masking;
using JsonLite.Text;

namespace JsonLite.Bdd.Defined;

/// <summary>Writes the steps that led to a failure.</summary>
internal static class Trail
{
    private const int LongestText = 160;

    public static string Line(string place, string step, Masks masks) => $"{place}: {Show(step, masks)}";

    /// <summary>Makes a step or an argument fit for one line of a report.</summary>
    public static string Show(string text, Masks masks) =>
        Prose.Shorten(JsonText.Printable(masks.Apply(text)), LongestText);

    /// <summary>Puts the trail under the report of the step that failed.</summary>
    public static string After(string report, IReadOnlyList<string> trail)
    {
        var callers = trail.Skip(1).Select(line => $"called by {line}");
        string[] lines = [CallArguments.AsWritten(report), "", $"Failed at {trail[0]}", .. callers];
        return string.Join(Environment.NewLine, lines);
    }
}
