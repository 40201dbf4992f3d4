using static JsonLite.Tests.Support.RandomValues;

namespace JsonLite.Tests.Schemas;

/// <summary>
/// Seeded JSON Schemas with wide choices, and values for them. They have so few keys and tags that alternatives often
/// overlap.
/// </summary>
public sealed class RandomChoices(RandomValues random)
{
    private const int Definitions = 4;

    private static readonly string[] Keys = ["kind", "type", "a", "b"];
    private static readonly string[] Tags = ["\"x\"", "\"\\u0078\"", "\"y\"", "\"z\"", "1", "1.0", "2", "null", "true", "[]"];

    private int _usableDefinitions;

    // A definition refers only to earlier ones, so there is no cycle.
    public string Schema()
    {
        List<(string, string)> definitions = [];
        for (_usableDefinitions = 0; _usableDefinitions < Definitions; _usableDefinitions++)
        {
            definitions.Add(($"d{_usableDefinitions}", Alternative(depth: 1)));
        }

        return Object(("allOf", List([Choice(depth: 1)])), ("$defs", Object(definitions)));
    }

    public string Value()
    {
        if (random.OneIn(4))
        {
            return Tag();
        }

        return Object(SomeKeys(most: 4).Select(key => (key, Tag())));
    }

    private string Choice(int depth)
    {
        var count = random.OneIn(20) ? 40 : 2 + random.Below(6);
        var alternatives = random.Several(count, count, () => Alternative(depth));
        return random.Below(4) switch
        {
            0 => Object(("anyOf", List(alternatives))),
            1 => Object(("oneOf", List(alternatives))),
            2 => Object(("allOf", List(alternatives.Select(condition => Conditional(condition, RareElse()))))),
            _ => alternatives.Aggregate(Alternative(depth: 0), (rest, condition) => Conditional(condition, rest)),
        };
    }

    private string RareElse() => random.OneIn(8) ? Keyed() : null;

    private string Conditional(string condition, string otherwise) =>
        Object(("type", RareType()), ("if", condition), ("then", Keyed()), ("else", otherwise));

    private string Alternative(int depth) => random.Below(12) switch
    {
        0 => Values(),
        1 => Object(("type", Type())),
        2 or 3 when _usableDefinitions > 0 => Object(("$ref", Quote($"#/$defs/d{random.Below(_usableDefinitions)}"))),
        4 when depth > 0 => Choice(depth - 1),
        5 => Object(("allOf", List([Keyed(), Keyed()]))),
        6 => Object(("not", Keyed())),
        _ => Keyed(),
    };

    private string Keyed() => Object(
        ("type", RareType()),
        ("properties", Object(SomeKeys(most: 2).Select(key => (key, Values())))),
        ("required", List(SomeKeys(most: 2).Select(Quote))));

    private string Values() => random.Below(8) switch
    {
        0 => "false",
        1 => Object(("type", Type())),
        2 => Object(("anyOf", List([Values(), Values()]))),
        3 or 4 => Object(("enum", List(random.Several(1, 4, Tag)))),
        _ => Object(("const", Tag())),
    };

    private string RareType() => random.OneIn(4) ? Type() : null;

    private string Type() => random.Pick("\"object\"", "\"object\"", "\"string\"", "\"integer\"", """["object", "null"]""");

    private string Tag() => random.Pick(Tags);

    private IEnumerable<string> SomeKeys(int most) => random.Several(0, most, () => random.Pick(Keys)).Distinct();
}
