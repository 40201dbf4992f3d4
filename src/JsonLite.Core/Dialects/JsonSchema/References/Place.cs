using System.Globalization;
using JsonLite.Dialects.JsonSchema.Language;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Dialects.JsonSchema.References;

/// <summary>A value in a file of JSON Schema. It is usually a schema.</summary>
internal sealed record Place(JsonSchemaFile File, Node Node)
{
    public Draft Draft => File.DraftAt(Node);

    public Resource Resource => File.ResourceAt(Node);

    /// <summary>The JSON Pointer from the root of the file.</summary>
    public string Pointer
    {
        get
        {
            var stepsBelowRoot = Node.SelfAndAncestors().Reverse().Skip(1);
            return string.Concat(stepsBelowRoot.Select(step => "/" + PointerToken(step)));
        }
    }

    /// <summary>The step of a JSON Pointer that leads from a value's parent to the value.</summary>
    public static string PointerToken(Node step)
    {
        if (step.HasKey)
        {
            return PathText.PointerKey(step.Name);
        }

        return step.Position.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Another value of the same file.</summary>
    public Place At(Node other) => new(File, other);
}
