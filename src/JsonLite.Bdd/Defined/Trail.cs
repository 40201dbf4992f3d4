using JsonLite.Documents;
using JsonLite.Masking;
using JsonLite.Text;

namespace JsonLite.Bdd.Defined;

/// <summary>Writes the steps that led to a failure.</summary>
internal static class Trail
{
    private const int LongestStep = 160;

    public static string Line(string place, string step, Masks masks)
    {
        var shown = Prose.Shorten(JsonText.Printable(masks.Apply(step)), LongestStep);
        return $"{place}: {shown}";
    }

    /// <summary>Puts the trail under the report of the step that failed.</summary>
    public static string After(string report, IReadOnlyList<string> trail)
    {
        var callers = trail.Skip(1).Select(line => $"called by {line}");
        string[] lines = [CallArguments.AsWritten(report), "", $"Failed at {trail[0]}", .. callers];
        return string.Join(Environment.NewLine, lines);
    }
}
