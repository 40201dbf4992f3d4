using System.Text;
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
    public static string[] Write(PassingPart part)
    {
        var code = new StringBuilder("JsonNode.Parse(json)!");
        var lists = 0;
        foreach (var segment in PathQuery.Parse(part.Path).Segments)
        {
            var step = segment.Selectors[0].Step ?? PathStep.AnyChild;
            if (step == PathStep.AnyChild)
            {
                lists++;
                code.Append(".AsArray().Select(item => item!");
            }
            else
            {
                code.Append('[').Append(Index(step)).Append("]!");
            }
        }

        if (part.Use == PartUse.AsJsonText)
        {
            code.Append(".GetValue<string>()");
        }

        return lists switch
        {
            0 => [$"var part = {code}; // Check this in place of the whole."],
            1 => [$"var parts = {code}); // Check each of these.".Replace(".Select(item => item!)", "")],
            _ => [],
        };
    }

    private static string Index(PathStep step) => step.IsKey ? JsonText.Quote(step.Name) : $"{step.Index}";
}
