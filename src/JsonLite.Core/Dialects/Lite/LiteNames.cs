using JsonLite.Dialects.Dsl;
using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Dialects.Lite;

/// <summary>The names of the <c>!</c> rules and types, and what to tell someone who got one wrong.</summary>
internal static class LiteNames
{
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["!const"] = "!value",
        ["!format"] = "!is",
        ["!regex"] = "!pattern",
        ["!definitions"] = "!defs",
        ["!and"] = "!allOf",
        ["!min"] = "!minimum",
        ["!max"] = "!maximum",
    };

    /// <summary>The rules whose argument is plain data, in which variables can be filled in at once.</summary>
    public static IReadOnlyList<string> DataRules { get; } =
    [
        "!type", "!enum", "!value",
        "!minimum", "!maximum", "!exclusiveMinimum", "!exclusiveMaximum", "!multipleOf",
        "!length", "!minLength", "!maxLength", "!minItems", "!maxItems", "!minProperties", "!maxProperties",
        "!required", "!uniqueItems", "!empty", "!ref",
    ];

    public static IReadOnlyList<string> Rules { get; } =
    [
        .. DataRules, "!is", "!pattern",
        "!properties", "!patternProperties", "!additionalProperties", "!propertyNames",
        "!items", "!prefixItems", "!contains", "!unordered",
        "!anyOf", "!or", "!allOf", "!oneOf", "!not", "!if", "!then", "!else", "!defs",
    ];

    public static IReadOnlyDictionary<string, JsonTypes> Types { get; } = new Dictionary<string, JsonTypes>
    {
        ["string"] = JsonTypes.String,
        ["number"] = JsonTypes.Number,
        ["integer"] = JsonTypes.Integer,
        ["array"] = JsonTypes.Array,
        ["object"] = JsonTypes.Object,
        ["boolean"] = JsonTypes.Boolean,
        ["null"] = JsonTypes.Null,
        ["str"] = JsonTypes.String,
        ["float"] = JsonTypes.Number,
        ["int"] = JsonTypes.Integer,
        ["list"] = JsonTypes.Array,
        ["dict"] = JsonTypes.Object,
        ["bool"] = JsonTypes.Boolean,
    };

    public static string UnknownRule(string name)
    {
        var asPlainKey = JsonText.Quote("!" + name);
        return $"Unknown rule {JsonText.Quote(name)}.{SuggestRule(name)} For a key of that name, write {asPlainKey}.";
    }

    public static string UnknownType(string name) => $"Unknown type {JsonText.Quote(name)}.{SuggestType(name)}";

    private static string SuggestRule(string name)
    {
        if (Synonyms.TryGetValue(name, out var ours))
        {
            return $" Did you mean \"{ours}\"?";
        }

        return Spelling.Suggest(name, Rules);
    }

    private static string SuggestType(string name)
    {
        if (DslNames.All.Contains(name))
        {
            return $" Did you mean {{\"!is\": \"{name}\"}}?";
        }

        return Spelling.SuggestOrList(name, [.. Types.Keys]);
    }
}
