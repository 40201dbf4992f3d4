using JsonLite.Documents;

namespace JsonLite.Exporting.Mongo;

/// <summary>The names that MongoDB's <c>$type</c> has for the types of JSON.</summary>
internal static class BsonTypes
{
    /// <summary>What an expression's <c>$type</c> gives for a value that is not there.</summary>
    public const string Missing = "missing";

    /// <summary>The alias for all four types of numbers. The field operator knows it, and expressions do not.</summary>
    public const string AnyNumber = "number";

    public const string ObjectId = "objectId";

    private static readonly (JsonTypes Type, string Name)[] Table =
    [
        (JsonTypes.String, "string"),
        (JsonTypes.Integer, "int"),
        (JsonTypes.Integer, "long"),
        (JsonTypes.Float, "double"),
        (JsonTypes.Float, "decimal"),
        (JsonTypes.Boolean, "bool"),
        (JsonTypes.Array, "array"),
        (JsonTypes.Object, "object"),
        (JsonTypes.Null, "null"),
    ];

    public static string[] NamesOf(JsonTypes types) =>
        [.. Table.Where(entry => types.HasFlag(entry.Type)).Select(entry => entry.Name)];

    /// <summary>
    /// Whether these are the types of a wildcard or of <c>any</c>. Those two also take what JSON has no type for, such
    /// as a date, so they cannot be said by listing names.
    /// </summary>
    public static bool AreOpenEnded(JsonTypes types) => types is JsonTypes.All or RuleShapes.AllButNull;
}
