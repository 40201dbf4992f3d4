using JsonLite.Documents;

namespace JsonLite.Exporting;

/// <summary>The names that one language has for types.</summary>
/// <param name="table">Each name with the types that it covers. Where names overlap, the wider one comes first.</param>
internal sealed class TypeNames(params (JsonTypes Types, string Name)[] table)
{
    /// <summary>The names of <c>type</c>, and of lite's <c>!type</c>. There is none for floats alone.</summary>
    public static TypeNames JsonSchema { get; } = new(
        (JsonTypes.String, "string"),
        (JsonTypes.Number, "number"),
        (JsonTypes.Integer, "integer"),
        (JsonTypes.Boolean, "boolean"),
        (JsonTypes.Array, "array"),
        (JsonTypes.Object, "object"),
        (JsonTypes.Null, "null"));

    /// <summary>The names in a DSL string. There are none for arrays alone or objects alone.</summary>
    public static TypeNames Dsl { get; } = new(
        (RuleShapes.AllButNull, "any"),
        (JsonTypes.String, "str"),
        (JsonTypes.Number, "number"),
        (JsonTypes.Integer, "int"),
        (JsonTypes.Float, "float"),
        (JsonTypes.Boolean, "bool"),
        (JsonTypes.Null, "null"));

    /// <summary>The names that together cover exactly these types, or null if one of the types has no name.</summary>
    public List<string>? Of(JsonTypes types)
    {
        var names = new List<string>();
        var unnamed = types;
        foreach (var (covered, name) in table)
        {
            if (unnamed.HasFlag(covered))
            {
                names.Add(name);
                unnamed &= ~covered;
            }
        }

        if (unnamed != JsonTypes.None)
        {
            return null;
        }

        return names;
    }
}
