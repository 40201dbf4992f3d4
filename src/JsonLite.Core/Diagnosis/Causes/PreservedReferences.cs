using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;

namespace JsonLite.Diagnosis.Causes;

/// <summary>The serialiser has numbered its objects with <c>$id</c>, and wrapped its lists in <c>$values</c>.</summary>
internal static class PreservedReferences
{
    private const string Claim = "the serialiser preserves references, so it adds \"$id\" and \"$values\".";

    public static Story? Suspect(Evidence evidence)
    {
        if (!evidence.Findings.Any(finding => IsAtMetadata(finding.At)))
        {
            return null;
        }

        return new Story(Claim, Undo(evidence.Root))
        {
            Details = ["System.Text.Json does that with ReferenceHandler.Preserve, but not with IgnoreCycles."],
        };
    }

    private static Repair Undo(Node root)
    {
        var repair = new Repair();
        var nothing = Node.Parse("null");
        Dictionary<string, Node> byId = [];
        foreach (var value in root.SelfAndDescendants().Where(HasMetadata))
        {
            var metadata = value.Children.First();
            if (metadata.Name == "$id")
            {
                byId[metadata.Text] = value;
                repair.Remove(metadata);
            }
            else if (byId.TryGetValue(metadata.Text, out var target))
            {
                // A cycle cannot be written out, and IgnoreCycles ends one with null.
                repair.Replace(value, target.Contains(value) ? nothing : target);
            }

            if (value.Find("$values"u8) is Node list)
            {
                repair.Replace(value, list);
            }
        }

        return repair;
    }

    private static bool IsAtMetadata(Node value) => HasMetadata(value) || HasMetadata(value.Parent ?? value);

    // The serialiser writes it first, and counts from 1. In a JSON Schema the same keys hold URLs.
    private static bool HasMetadata(Node value)
    {
        if (value.Type != JsonTypes.Object || value.Count == 0)
        {
            return false;
        }

        var first = value.Children.First();
        var isIdOrReference = first.Key.SequenceEqual("$id"u8) || first.Key.SequenceEqual("$ref"u8);
        return isIdOrReference && first.Text.All(char.IsAsciiDigit);
    }
}
