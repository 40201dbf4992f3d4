using System.Text.Json.Nodes;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Reporting;

/// <summary>Builds the document's shape with <c>true</c> or a message at each key.</summary>
internal sealed class KeyMap(IReadOnlyList<Finding> findings, FindingWording wording)
{
    private readonly ILookup<Node, Finding> _byValue = findings.ToLookup(finding => finding.At);

    public JsonNode Of(Node node)
    {
        CallStack.EnsureRoom();
        var here = _byValue[node];

        // A message takes the container's place, so it must also carry what is wrong inside.
        if (here.Any(finding => finding.Step is null || !node.Is(JsonTypes.Container)))
        {
            var all = node.SelfAndDescendants().SelectMany(inner => _byValue[inner]);
            return Join(all.Select(finding => (finding.At == node && finding.Step is null ? "" : $"{finding.Path()}: ") + wording.Message(finding)));
        }

        return node.Type switch
        {
            JsonTypes.Array => new JsonArray([.. node.Children.Select(Of), .. here.GroupBy(finding => finding.Step).Select(Messages)]),
            JsonTypes.Object => OfObject(node, missing: here),
            _ => true,
        };
    }

    private static JsonNode Join(IEnumerable<string> messages) => string.Join("; ", messages.Distinct());

    private JsonNode Messages(IEnumerable<Finding> same) => Join(same.Select(wording.Message));

    private JsonObject OfObject(Node node, IEnumerable<Finding> missing)
    {
        JsonObject map = [];
        foreach (var member in node.Children)
        {
            map[member.Name] = Of(member);
        }

        foreach (var same in missing.GroupBy(finding => finding.Step?.Name ?? "*"))
        {
            map[same.Key] = Messages(same);
        }

        return map;
    }
}
