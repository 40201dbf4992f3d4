using JsonLite.Documents;

namespace JsonLite.Inference;

/// <summary>Writes a shape as a lite schema.</summary>
internal sealed class LiteShapeWriter : ShapeWriter
{
    protected override string WriteObject(Shape shape)
    {
        List<(string Key, string Json)> members = [];
        List<(string Key, string Json)> optionalMembers = [];
        foreach (var key in shape.Keys)
        {
            var rule = Write(key.Shape);
            if (key.IsOptional)
            {
                // No key under !properties is a keyword, so none needs an escape.
                optionalMembers.Add((key.Name, rule));
            }
            else
            {
                members.Add((EscapeKey(key.Name), rule));
            }
        }

        if (optionalMembers.Count > 0)
        {
            members.Add(("!properties", CompactJson.Object(optionalMembers)));
        }

        return CompactJson.Object(members);
    }

    protected override string WriteList(string itemRule) => CompactJson.Object(("!items", itemRule));

    protected override string WriteScalars(Shape shape, List<string> names)
    {
        // The keyword !type knows no formats, but !is takes any rule of the DSL.
        if (shape.Format is not null)
        {
            return CompactJson.Object(("!is", DslChoice(names)));
        }

        var types = names.ConvertAll(name => JsonText.Quote(TypeName(name)));
        if (types.Count == 1)
        {
            return CompactJson.Object(("!type", types[0]));
        }

        return CompactJson.Object(("!type", CompactJson.Array(types)));
    }

    // The keyword !type knows the DSL's names. But its "float" takes integers too, so "number" is the honest name.
    private static string TypeName(string dslName)
    {
        if (dslName == "float")
        {
            return "number";
        }

        return dslName;
    }
}
