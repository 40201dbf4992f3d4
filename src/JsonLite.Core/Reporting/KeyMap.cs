using System.Text.Json.Nodes;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Reporting;

/// <summary>Builds the document's shape with <c>true</c> or a message at each key.</summary>
internal sealed class KeyMap(IReadOnlyList<Finding> findings, FindingWording wording)
{
    // An object's map has this key for a missing child that has no name.
    private const string AnyKey = "*";

    private readonly ILookup<Node, Finding> _byValue = findings.ToLookup(finding => finding.At);

    public JsonNode Of(Node value)
    {
        CallStack.EnsureRoom();
        if (IsReplacedByMessage(value))
        {
            return MessageForAllOf(value);
        }

        if (value.Type == JsonTypes.Array)
        {
            return OfArray(value);
        }

        if (value.Type == JsonTypes.Object)
        {
            return OfObject(value);
        }

        return JsonValue.Create(true);
    }

    // A container that only lacks some children keeps its shape, and the messages stand in those children's places.
    private bool IsReplacedByMessage(Node value)
    {
        if (value.Is(JsonTypes.Container))
        {
            return _byValue[value].Any(finding => !finding.IsAbsence);
        }

        return _byValue.Contains(value);
    }

    // The message takes the place of the whole value, so it must also carry what is wrong inside it.
    private JsonNode MessageForAllOf(Node value)
    {
        var within = value.SelfAndDescendants().SelectMany(inner => _byValue[inner]);
        return Join(within.Select(finding => MessageAt(value, finding)));
    }

    private string MessageAt(Node value, Finding finding)
    {
        var isAboutTheValueItself = finding.At == value && !finding.IsAbsence;
        if (isAboutTheValueItself)
        {
            return wording.Message(finding);
        }

        return $"{finding.Path()}: {wording.Message(finding)}";
    }

    private JsonArray OfArray(Node array)
    {
        JsonArray map = [];
        foreach (var item in array.Children)
        {
            map.Add(Of(item));
        }

        foreach (var missingItem in _byValue[array].GroupBy(finding => finding.Step))
        {
            map.Add(Join(missingItem.Select(wording.Message)));
        }

        return map;
    }

    private JsonObject OfObject(Node value)
    {
        JsonObject map = [];
        foreach (var member in value.Children)
        {
            map[member.Name] = Of(member);
        }

        foreach (var missingKey in _byValue[value].GroupBy(finding => finding.Step?.Name ?? AnyKey))
        {
            map[missingKey.Key] = Join(missingKey.Select(wording.Message));
        }

        return map;
    }

    private static JsonNode Join(IEnumerable<string> messages) => string.Join("; ", messages.Distinct());
}
