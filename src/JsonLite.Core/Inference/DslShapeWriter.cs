using JsonLite.Dialects.Dsl;
using JsonLite.Documents;

namespace JsonLite.Inference;

/// <summary>Writes a shape as a DSL schema.</summary>
internal sealed class DslShapeWriter : ShapeWriter
{
    private const string Absent = "absent";

    protected override string WriteObject(Shape shape)
    {
        List<(string Key, string Json)> members = [];
        foreach (var key in shape.Keys)
        {
            if (key.Name == DslNames.Dots)
            {
                members.AddRange(MembersForDotsKey(key));
                continue;
            }

            var scalarNames = ScalarNames(key.Shape);
            if (key.IsOptional)
            {
                scalarNames.Add(Absent);
            }

            members.Add((EscapeKey(key.Name), Write(key.Shape, scalarNames)));
        }

        return CompactJson.Object(members);
    }

    protected override string WriteList(string itemRule) =>
        CompactJson.Array([itemRule, JsonText.Quote(DslNames.Dots)]);

    protected override string WriteScalars(Shape shape, List<string> names) => DslChoice(names);

    // As a plain key, "..." gives the rule for all other keys. A real key of that name goes under !properties.
    private IEnumerable<(string Key, string Json)> MembersForDotsKey(ShapeKey key)
    {
        yield return ("!properties", CompactJson.Object((key.Name, Write(key.Shape))));
        if (!key.IsOptional)
        {
            yield return ("!required", CompactJson.Array([JsonText.Quote(key.Name)]));
        }

        // This rule for all other keys keeps the object closed.
        yield return (DslNames.Dots, JsonText.Quote(Absent));
    }
}
