using JsonLite.Dialects.Lite;
using JsonLite.Documents;

namespace JsonLite.Inference;

/// <summary>Writes a shape as a DSL or lite schema.</summary>
internal sealed class ShapeWriter(bool isDsl)
{
    public string Write(Shape shape, bool isOptional = false)
    {
        CallStack.EnsureRoom();
        List<string> alternatives = [];
        if (shape.Has(JsonTypes.Object))
        {
            alternatives.Add(isDsl ? DslObject(shape) : LiteObject(shape));
        }

        if (shape.Has(JsonTypes.Array))
        {
            alternatives.Add(shape.Items is null ? "[]" : List(Write(shape.Items)));
        }

        if (ScalarNames(shape, isOptional) is [_, ..] names)
        {
            alternatives.Add(Scalars(names, hasFormat: shape.Format is not null));
        }

        return alternatives is [var only] ? only : CompactJson.Object(("!anyOf", CompactJson.Array(alternatives)));
    }

    // These are the DSL's names, and lite's !type knows them too.
    private static string[] ScalarNames(Shape shape, bool isOptional)
    {
        string?[] names =
        [
            shape.Has(JsonTypes.String) ? shape.Format?.Name ?? "str" : null,
            (shape.Types & JsonTypes.Number) switch
            {
                JsonTypes.Integer => "int",
                JsonTypes.Float => "float",
                JsonTypes.Number => "number",
                _ => null,
            },
            shape.Has(JsonTypes.Boolean) ? "bool" : null,
            shape.Has(JsonTypes.Null) ? "null" : null,
            isOptional ? "absent" : null,
        ];
        return [.. names.OfType<string>()];
    }

    private static string PlainKey(string name) => name.StartsWith('!') ? $"!{name}" : name;

    private string Scalars(string[] names, bool hasFormat)
    {
        if (isDsl || hasFormat)
        {
            var rule = JsonText.Quote(string.Join('|', names));
            return isDsl ? rule : CompactJson.Object(("!is", rule));
        }

        // Lite's "float" takes integers too, so "number" is the honest name.
        var types = Array.ConvertAll(names, name => JsonText.Quote(name == "float" ? "number" : name));
        return CompactJson.Object(("!type", types is [var only] ? only : CompactJson.Array(types)));
    }

    private string List(string item) => isDsl ? CompactJson.Array([item, JsonText.Quote(LiteReader.Dots)]) : CompactJson.Object(("!items", item));

    private string DslObject(Shape shape)
    {
        List<(string, string)> members = [];
        foreach (var (name, value, isOptional) in shape.Keys)
        {
            if (name != LiteReader.Dots)
            {
                members.Add((PlainKey(name), Write(value, isOptional)));
                continue;
            }

            // As a plain key, "..." would be the rule for all other keys. That rule also keeps the object closed.
            members.Add(("!properties", CompactJson.Object((name, Write(value)))));
            members.AddRange(isOptional ? [] : [("!required", CompactJson.Array([JsonText.Quote(name)]))]);
            members.Add((name, JsonText.Quote("absent")));
        }

        return CompactJson.Object(members);
    }

    private string LiteObject(Shape shape)
    {
        List<(string, string)> required = [], optional = [];
        foreach (var (name, value, isOptional) in shape.Keys)
        {
            (isOptional ? optional : required).Add((isOptional ? name : PlainKey(name), Write(value)));
        }

        return CompactJson.Object(optional is [] ? required : [.. required, ("!properties", CompactJson.Object(optional))]);
    }
}
