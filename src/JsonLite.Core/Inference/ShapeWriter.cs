using JsonLite.Documents;

namespace JsonLite.Inference;

/// <summary>
/// What writing a shape as a DSL schema and as a lite schema have in common. In both, a shape becomes a choice among
/// one rule for its objects, one for its arrays and one for its other values.
/// </summary>
internal abstract class ShapeWriter
{
    /// <summary>Gives the rule for the shape, as JSON on one line.</summary>
    public string Write(Shape shape) => Write(shape, ScalarNames(shape));

    /// <summary>Doubles a leading <c>!</c>, which would otherwise make the key a keyword.</summary>
    protected static string EscapeKey(string name)
    {
        if (name.StartsWith('!'))
        {
            return $"!{name}";
        }

        return name;
    }

    /// <summary>Gives the DSL's names for the types of the values that were neither objects nor arrays.</summary>
    protected static List<string> ScalarNames(Shape shape)
    {
        List<string> names = [];
        if (shape.Has(JsonTypes.String))
        {
            names.Add(shape.Format?.Name ?? "str");
        }

        if (shape.Has(JsonTypes.Number))
        {
            names.Add(NumberName(shape.Types & JsonTypes.Number));
        }

        if (shape.Has(JsonTypes.Boolean))
        {
            names.Add("bool");
        }

        if (shape.Has(JsonTypes.Null))
        {
            names.Add("null");
        }

        return names;
    }

    /// <summary>Gives the JSON of a DSL rule that allows any of the names, such as <c>"str|null"</c>.</summary>
    protected static string DslChoice(List<string> names) => JsonText.Quote(string.Join('|', names));

    protected string Write(Shape shape, List<string> scalarNames)
    {
        CallStack.EnsureRoom();
        List<string> alternatives = [];
        if (shape.Has(JsonTypes.Object))
        {
            alternatives.Add(WriteObject(shape));
        }

        if (shape.Items is not null)
        {
            alternatives.Add(WriteList(Write(shape.Items)));
        }
        else if (shape.Has(JsonTypes.Array))
        {
            // The arrays were all empty.
            alternatives.Add("[]");
        }

        if (scalarNames.Count > 0)
        {
            alternatives.Add(WriteScalars(shape, scalarNames));
        }

        if (alternatives.Count == 1)
        {
            return alternatives[0];
        }

        return CompactJson.Object(("!anyOf", CompactJson.Array(alternatives)));
    }

    protected abstract string WriteObject(Shape shape);

    protected abstract string WriteList(string itemRule);

    protected abstract string WriteScalars(Shape shape, List<string> names);

    private static string NumberName(JsonTypes types) => types switch
    {
        JsonTypes.Integer => "int",
        JsonTypes.Float => "float",
        JsonTypes.Number => "number",
        _ => throw new InvalidOperationException($"{types} is not a type of number."),
    };
}
