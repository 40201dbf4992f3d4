using JsonLite.Documents;

namespace JsonLite.Inference;

/// <summary>
/// Writes a shape as a fields schema. What that dialect cannot describe, such as null or mixed types, becomes a
/// placeholder.
/// </summary>
internal static class FieldsWriter
{
    private static readonly Dictionary<JsonTypes, string> TypeNames = new()
    {
        [JsonTypes.String] = "string",
        [JsonTypes.Integer] = "integer",
        [JsonTypes.Float] = "float",
        [JsonTypes.Boolean] = "boolean",
        [JsonTypes.Array] = "list",
    };

    /// <summary>Gives the schema, as JSON on one line.</summary>
    public static string Write(Shape root)
    {
        if (!IsFieldset(root))
        {
            throw new JsonLiteException(
                "A fields schema describes only objects whose keys do not start with #. "
                + "Infer a DSL or lite schema instead.");
        }

        return CompactJson.Object(WriteFields(root));
    }

    // A key that starts with # would be read as a setting of the field, and the dialect has no escape for it.
    private static bool IsFieldset(Shape shape) =>
        shape.Types == JsonTypes.Object && !shape.Keys.Any(key => key.Name.StartsWith('#'));

    private static List<(string Key, string Json)> WriteFields(Shape fieldset)
    {
        List<(string Key, string Json)> fields = [];
        foreach (var key in fieldset.Keys)
        {
            fields.Add((key.Name, WriteField(key.Shape, isRequired: !key.IsOptional)));
        }

        return fields;
    }

    private static string WriteField(Shape shape, bool isRequired)
    {
        CallStack.EnsureRoom();
        List<(string Key, string Json)> members = [("#type", JsonText.Quote(TypeName(shape)))];
        if (isRequired)
        {
            members.Add(("#required", "true"));
        }

        if (IsFieldset(shape))
        {
            members.AddRange(WriteFields(shape));
        }
        else if (shape.Types == JsonTypes.Array && shape.Items is not null)
        {
            members.Add(("#items", WriteField(shape.Items, isRequired: false)));
        }

        return CompactJson.Object(members);
    }

    private static string TypeName(Shape shape)
    {
        if (IsFieldset(shape))
        {
            return "fieldset";
        }

        return TypeNames.GetValueOrDefault(shape.Types, "placeholder");
    }
}
