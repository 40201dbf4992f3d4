using JsonLite.Documents;

namespace JsonLite.Dialects.Fields;

/// <summary>A type of the fields dialect.</summary>
/// <param name="Types">The values that it can take.</param>
/// <param name="Takes">Those of the <see cref="FieldsNames.Specific"/> attributes that apply to it.</param>
internal sealed record FieldType(JsonTypes Types, string[] Takes)
{
    /// <summary>Whether a key without <c>#</c> is a field inside it, rather than a mistake.</summary>
    public bool HoldsFields { get; init; }
}

/// <summary>The types and attributes of the fields dialect.</summary>
internal static class FieldsNames
{
    private static readonly string[] Lengths = ["#min_length", "#max_length"];
    private static readonly string[] Bounds = ["#min_value", "#max_value"];

    /// <summary>The attributes that belong to some types only.</summary>
    public static IReadOnlyList<string> Specific { get; } = ["#options", "#items", .. Lengths, .. Bounds];

    public static IReadOnlyList<string> Attributes { get; } =
    [
        "#type", "#required", "#validator", .. Specific,
        "#default", "#title", "#description", "#weight", "#collapsible", "#collapsed",
    ];

    public static IReadOnlyDictionary<string, FieldType> Types { get; } = new Dictionary<string, FieldType>
    {
        ["string"] = new(JsonTypes.String, Lengths),
        ["integer"] = new(JsonTypes.Integer, Bounds),
        ["float"] = new(JsonTypes.Float, Bounds),
        ["number"] = new(JsonTypes.Number, Bounds),
        ["boolean"] = new(JsonTypes.Boolean, []),
        ["enum"] = new(JsonTypes.All, ["#options"]),
        ["fieldset"] = new(JsonTypes.Object, []) { HoldsFields = true },
        ["placeholder"] = new(JsonTypes.All, []),
        ["list"] = new(JsonTypes.Array, ["#items", .. Lengths]),
    };

    /// <summary>A type that is the name of a custom rule.</summary>
    public static FieldType Custom { get; } = new(JsonTypes.All, [.. Lengths, .. Bounds]);

    /// <summary>A type that lenient mode skips. Nobody knows what it takes.</summary>
    public static FieldType Skipped { get; } = new(JsonTypes.All, [.. Specific]) { HoldsFields = true };
}
