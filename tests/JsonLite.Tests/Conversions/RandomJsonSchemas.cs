using static JsonLite.Tests.Support.RandomValues;

namespace JsonLite.Tests.Conversions;

/// <summary>Seeded JSON Schema 2020-12, in which any keyword can stand beside any other.</summary>
public sealed class RandomJsonSchemas(RandomValues random)
{
    private static readonly string[] Types = ["string", "number", "integer", "boolean", "array", "object", "null"];

    private static readonly string[] NumberKeywords = ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"];

    private static readonly string[] ChildKeywords =
        ["items", "contains", "additionalProperties", "unevaluatedProperties", "unevaluatedItems"];

    public string Next()
    {
        var definitions = Object(("a/b", Schema(depth: 1, mayRefer: false)));
        return Object([("$defs", definitions), .. Keywords(depth: 2, mayRefer: true)]);
    }

    private string Schema(int depth, bool mayRefer)
    {
        if (random.OneIn(6))
        {
            return random.Pick("true", "false");
        }

        return Object(Keywords(depth, mayRefer));
    }

    private IEnumerable<(string, string)> Keywords(int depth, bool mayRefer) =>
        random.Several(1, 4, () => Keyword(depth, mayRefer)).DistinctBy(keyword => keyword.Name);

    private (string Name, string Value) Keyword(int depth, bool mayRefer)
    {
        var holdsSchemas = depth > 0 && !random.OneIn(3);
        return holdsSchemas ? Applicator(depth, mayRefer) : Assertion();
    }

    private (string Name, string Value) Assertion() => random.Below(10) switch
    {
        < 3 => ("type", OneOrMoreTypes()),
        3 => (random.Pick(NumberKeywords), random.Pick("0.5", "1", "2", "2")),
        4 => (random.Pick("min", "max") + random.Pick("Length", "Items", "Properties"), $"{random.Below(3)}"),
        5 => ("required", Names()),
        6 => ("enum", List(random.Several(1, 4, random.Scalar).Distinct())),
        9 => (random.Pick("minContains", "maxContains"), $"{random.Below(3)}"),
        _ => random.Pick(
            ("uniqueItems", "true"),
            ("pattern", "\"^a\""),
            ("const", random.Scalar()),
            ("dependentRequired", Object(("a", Names())))),
    };

    private string OneOrMoreTypes()
    {
        string OneType() => Quote(random.Pick(Types));

        if (random.OneIn(2))
        {
            return OneType();
        }

        return List(random.Several(2, 4, OneType).Distinct());
    }

    private (string Name, string Value) Applicator(int depth, bool mayRefer)
    {
        string Inner() => Schema(depth - 1, mayRefer);

        // Only the schema of an item or a member may refer to the root, since any other would loop on the same value.
        string Child() => mayRefer && random.OneIn(8) ? """{"$ref": "#"}""" : Inner();

        return random.Below(12) switch
        {
            < 2 => (random.Pick("allOf", "anyOf", "oneOf"), List(random.Several(1, 3, Inner))),
            < 4 => (random.Pick("not", "if", "if", "then", "else"), Inner()),
            < 6 => (random.Pick(ChildKeywords), Child()),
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
