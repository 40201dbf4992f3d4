using static JsonLite.Tests.Support.RandomValues;

namespace JsonLite.Tests.Support;

// The rules that hold no other rule, each with values on both sides of its edge.
public sealed partial class RandomSchemas
{
    private const string Uuid = "123e4567-e89b-12d3-a456-426614174000";

    private static readonly (string Rule, string[] Texts)[] TextRules =
    [
        ("str", ["", "a"]),
        ("str:2", ["ab", "😀😀", "abc"]),
        ("str:ab", ["ab"]),
        ("str:$a", ["$a"]),
        (@"str:a\|b", ["a|b"]),
        (@"enum:a,b,a\,b", ["a", "a,b"]),
        ("uuid", [Uuid, Uuid.ToUpperInvariant(), Uuid + "\n"]),
        ("email", ["ada@example.com", "a.b+c@example.org", "ada@example"]),
        ("ip", ["192.0.2.1", "2001:db8::1", "192.0.2.256"]),
        ("url", ["https://example.com/a?b", "ftp://bücher.example", "example.com"]),
        ("date", ["2030-01-31", "2028-02-29", "2030-02-29"]),
        ("datetime", ["2030-01-31T10:30:00Z", "2030-01-31T10:30:00.5+01:00", "2030-01-31"]),
        ("datetime:%Y-%m-%d", ["2030-01-31", "2028-2-29", "2030-02-29"]),
        ("datetime:%d %b %Y", ["31 Jan 2030", "1 feb 2030", "31 Apr 2030"]),
        ("regex:a", ["a", "ab", "ba"]),
        ("regex:[0-9]+$", ["12", "12\n", "12a"]),
        (@"regex:\d+\Z", ["12", "٣", "12\n"]),
        ("regex:(a|b).$", ["ab", "a\r", "a\n"]),
        (@"regex:(?P<x>\w)-(?P=x)", ["a-a", "é-é", "a-b"]),
        (@"regex:\S{,2}\s", ["ab ", " ", "abc "]),
    ];

    private static readonly (string Pattern, string[] Texts)[] Patterns =
    [
        ("b", ["ab", "b", "a"]),
        ("^[a-c]{2,3}$", ["ab", "abc", "ab\n"]),
        (@"^\d+$", ["12", "0", "٣"]),
        (@"^\w.$", ["A1", "a-", "a\r"]),
        (@"^\$", ["$a", "$"]),
    ];

    private static readonly string[] NumberRules =
        ["int", "float", "number", "int:1:3", "int:1:", "int::2", "int:6", "float:0.5:2", "number:-1:1.5", "number:0:"];

    private static readonly (string Rule, string[] Values)[] OtherRules =
    [
        ("bool", ["true", "false"]),
        ("bool:True", ["true"]),
        ("bool:False", ["false"]),
        ("null", ["null"]),
        ("any", ["1", "[]", "{}", "false"]),
        ("empty:list", ["[]"]),
        ("empty:dict", ["{}"]),
    ];

    private static readonly string[] TypeNames =
        ["string", "number", "integer", "array", "object", "boolean", "null", "str", "float", "int", "list", "dict", "bool"];

    // Each dialect mostly uses its own kind of rule, and now and then the other's.
    private Shape Leaf()
    {
        var mayUseKeywords = _random.OneIn(_isDsl ? 4 : 1);
        if (mayUseKeywords && !_random.OneIn(5))
        {
            var make = _random.Pick<Func<Shape>>(Literal, Literal, Listed, Typed, Bounded, Sized, Patterned);
            return make();
        }

        var mostRules = _random.OneIn(3) ? 3 : 1;
        var rules = _random.Several(1, mostRules, DslRule);
        var union = Quote(string.Join('|', rules.Select(rule => rule.Text)));
        var text = _isDsl ? union : Object(("!is", union));
        return new(text, () => _random.Pick(rules).Example());
    }

    private Shape DslRule()
    {
        var (textRule, texts) = _random.Pick(TextRules);
        var (otherRule, values) = _random.Pick(OtherRules);
        return _random.Below(4) switch
        {
            0 => new(_random.Pick(NumberRules), () => _random.Pick(Numbers)),
            1 => new(otherRule, () => _random.Pick(values)),
            _ => new(textRule, () => Quote(_random.Pick(texts))),
        };
    }

    private Shape Literal()
    {
        var value = _isDsl ? _random.Pick([.. Numbers, "true", "false"]) : _random.Scalar();
        return new(value, () => value);
    }

    private Shape Listed()
    {
        var values = _random.Several(1, 3, () => _random.Value());
        var text = values is [var only] ? Object(("!value", only)) : Object(("!enum", List(values)));
        return new(text, () => _random.Pick(values));
    }

    private Shape Typed()
    {
        var names = _random.Several(1, 3, () => Quote(_random.Pick(TypeNames)));
        var type = names is [var only] ? only : List(names);
        return new(Object(("!type", type)), () => _random.Value(1));
    }

    private Shape Bounded()
    {
        var text = Object(
            ("!type", Maybe(_random.Pick("\"integer\"", "\"number\""))),
            (_random.Pick("!minimum", "!exclusiveMinimum"), _random.Pick("-1", "0", "0.5", "1")),
            (_random.Pick("!maximum", "!exclusiveMaximum"), Maybe(_random.Pick("2", "3", "1e1"), oneIn: 2)),
            ("!multipleOf", Maybe(_random.Pick("2", "3", "0.5"), oneIn: 4)));
        return new(text, () => _random.Pick(Numbers));
    }

    private Shape Sized()
    {
        var isExact = _random.OneIn(3);
        var length = $"{_random.Below(3)}";
        if (isExact)
        {
            return new(Object(("!length", length)), () => _random.Value(1));
        }

        return new(Object(("!minLength", length), ("!maxLength", Maybe("2", oneIn: 2))), _random.Text);
    }

    private Shape Patterned()
    {
        var (pattern, texts) = _random.Pick(Patterns);
        return new(Object(("!pattern", Quote(pattern))), () => Quote(_random.Pick(texts)));
    }
}
