using static JsonLite.Tests.Support.RandomValues;

namespace JsonLite.Tests.Conversions;

/// <summary>Seeded JSON Schema 2020-12, in which any keyword can stand beside any other.</summary>
public sealed class RandomJsonSchemas(RandomValues random)
{
    private static readonly string[] Types = ["string", "number", "integer", "boolean", "array", "object", "null"];

    public string Next() => Object([("$defs", Object(("a/b", Schema(1, mayRefer: false)))), .. Keywords(2, mayRefer: true)]);

    private string Schema(int depth, bool mayRefer) => random.OneIn(6) ? random.Pick("true", "false") : Object(Keywords(depth, mayRefer));

    private IEnumerable<(string, string)> Keywords(int depth, bool mayRefer) =>
        random.Several(1, 4, () => depth > 0 && !random.OneIn(3) ? Applicator(depth, mayRefer) : Assertion()).DistinctBy(keyword => keyword.Name);

    private (string Name, string Value) Assertion() => random.Below(10) switch
    {
        < 3 => ("type", random.OneIn(2) ? Quote(random.Pick(Types)) : List(random.Several(2, 4, () => Quote(random.Pick(Types))).Distinct())),
        3 => (random.Pick("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"), random.Pick("0.5", "1", "2", "2")),
        4 => (random.Pick("min", "max") + random.Pick("Length", "Items", "Properties"), $"{random.Below(3)}"),
        9 => (random.Pick("minContains", "maxContains"), $"{random.Below(3)}"),
        5 => ("required", Names()),
        6 => ("enum", List(random.Several(1, 4, random.Scalar).Distinct())),
        _ => random.Pick(("uniqueItems", "true"), ("pattern", "\"^a\""), ("const", random.Scalar()), ("dependentRequired", Object(("a", Names())))),
    };

    private (string Name, string Value) Applicator(int depth, bool mayRefer)
    {
        string Inner() => Schema(depth - 1, mayRefer);
        string Child() => mayRefer && random.OneIn(8) ? """{"$ref": "#"}""" : Inner();

        return random.Below(12) switch
        {
            < 2 => (random.Pick("allOf", "anyOf", "oneOf"), List(random.Several(1, 3, Inner))),
            < 4 => (random.Pick("not", "if", "if", "then", "else"), Inner()),
            < 6 => (random.Pick("items", "contains", "additionalProperties", "unevaluatedProperties", "unevaluatedItems"), Child()),
            6 => ("properties", Object(random.SomeKeys(1, 3).Select(key => (key, Child())))),
            7 when mayRefer => random.Pick(("$ref", "\"#/$defs/a~1b\""), ("dependentSchemas", Object(("b", Inner())))),
            9 => ("patternProperties", Object((random.Pick("^a", "[bc]", "."), Child()))),
            10 => ("propertyNames", Inner()),
            11 => (random.Pick("unevaluatedProperties", "unevaluatedItems"), "false"),
            _ => ("prefixItems", List(random.Several(1, 2, Child))),
        };
    }

    private string Names() => List(random.SomeKeys(1, 2).Select(Quote));
}
