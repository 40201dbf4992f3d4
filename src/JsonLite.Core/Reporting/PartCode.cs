using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Reporting;

/// <summary>
/// Writes what a user can paste to point a check at the part that passes it. Steps, C# and the command line each have
/// their own way. It gives no lines if there is no such way.
/// </summary>
internal delegate string[] PartWriter(PassingPart part);

/// <summary>The <see cref="PartWriter"/> for C#, which reads the part from a variable named json.</summary>
internal static class PartCode
{
    private const string Root = "JsonNode.Parse(json)!";

    public static string[] Write(PassingPart part)
    {
        var segments = PathQuery.Parse(part.Path).Segments;
        var steps = segments.Select(segment => segment.Selectors[0].Step ?? PathStep.AnyChild).ToList();
        var ending = part.Use == PartUse.AsJsonText ? ".GetValue<string>()" : "";
        var list = steps.IndexOf(PathStep.AnyChild);
        if (list < 0)
        {
            return [$"var part = {Root}{Indexers(steps)}{ending}; // Check this in place of the whole."];
        }

        var withinItem = steps[(list + 1)..];
        var hasInnerList = withinItem.Contains(PathStep.AnyChild);
        if (hasInnerList)
        {
            return [];
        }

        var items = $"{Root}{Indexers(steps[..list])}.AsArray()";
        var fromItem = Indexers(withinItem) + ending;
        if (fromItem != "")
        {
            items += $".Select(item => item!{fromItem})";
        }

        return [$"var parts = {items}; // Check each of these."];
    }

    private static string Indexers(List<PathStep> steps) => string.Concat(steps.Select(step => $"[{Index(step)}]!"));

    private static string Index(PathStep step) => step.IsKey ? JsonText.Quote(step.Name) : $"{step.Index}";
}
