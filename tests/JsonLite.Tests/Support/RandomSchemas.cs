using static JsonLite.Tests.Support.RandomValues;

namespace JsonLite.Tests.Support;

/// <summary>A valid schema, which may be one that nothing satisfies, and documents that often match it or nearly do.</summary>
public sealed record RandomCase(string Text, Dialect Dialect, string[] Documents)
{
    public LiteSchema Load() => LiteSchema.Parse(Text, Dialect);

    public override string ToString() => $"{Dialect} schema {Text}";
}

/// <summary>Seeded lite and DSL schemas that between them use every built-in rule.</summary>
public sealed partial class RandomSchemas
{
    private readonly RandomValues _random;
    private readonly bool _isDsl;
    private readonly List<(string Name, string Text)> _definitions = [];

    private RandomSchemas(Random random, Dialect dialect)
    {
        _random = new RandomValues(random);
        _isDsl = dialect == Dialect.Dsl;
    }

    /// <summary>
    /// Lite and DSL schemas in turn. With <paramref name="objectsOnly"/>, each describes an object and every document is one.
    /// </summary>
    public static IEnumerable<RandomCase> Cases(int seed, int count, int documents = 12, bool objectsOnly = false)
    {
        var random = new Random(seed);
        for (var index = 0; index < count; index++)
        {
            var dialect = index % 2 == 0 ? Dialect.Lite : Dialect.Dsl;
            var maker = new RandomSchemas(random, dialect);
            var root = objectsOnly ? maker.ObjectRoot(depth: 1 + (index % 3)) : maker.Any(depth: index / 2 % 4);
            var text = maker.WithDefinitions(root.Text);

            var values = Enumerable.Range(0, documents).Select(_ => root.Example() ?? "{}");
            if (objectsOnly)
            {
                values = values.Select(AsObject);
            }

            yield return new RandomCase(text, dialect, [.. values]);
        }
    }

    private static string AsObject(string value) => value.StartsWith('{') ? value : Object(("a", value));

    // A key that starts with "!" would be read as a keyword, unless the "!" is doubled.
    private static string EscapeKey(string key) => key.StartsWith('!') ? "!" + key : key;

    private string WithDefinitions(string root)
    {
        if (_definitions is [])
        {
            return root;
        }

        return Object(("!defs", Object(_definitions)), ("!allOf", $"[{root}]"));
    }

    private Shape ObjectRoot(int depth)
    {
        var make = _random.Pick<Func<int, Shape>>(PlainObject, PlainObject, PlainObject, KeywordObject, ObjectLogic);
        return make(depth);
    }

    private Shape ObjectLogic(int depth) => Logic(() => ObjectRoot(depth - 1));

    private Shape AnyLogic(int depth) => Logic(() => Any(depth - 1));

    private Shape Any(int depth)
    {
        var shape = depth <= 0 ? Leaf() : LeafOrBranch(depth);
        return shape with { Example = () => ExampleThatMayStray(shape) };
    }

    private Shape LeafOrBranch(int depth)
    {
        var make = _random.Pick<Func<int, Shape>>(
            _ => Leaf(), PlainObject, PlainObject, KeywordObject, PlainList, KeywordList, Reference, AnyLogic, AnyLogic);
        return make(depth);
    }

    // One example in ten strays from its rule: it is any value, is wrapped in a list, or is left out.
    private string ExampleThatMayStray(Shape shape)
    {
        if (_random.OneIn(10))
        {
            return _random.Pick(_random.Value(), List([shape.Example()]), null);
        }

        return shape.Example();
    }

    private Shape PlainObject(int depth)
    {
        // In the DSL, the key "..." stands for all other keys.
        var keys = _random.SomeKeys(0, 3).Where(key => key != "..." || !_isDsl);
        var members = keys.Select(key => new Member(key, SometimesOptional(depth - 1, oneIn: 5))).ToArray();
        var others = _random.OneIn(5) ? Any(depth - 1) : null;

        var namedRules = members.Select(member => (EscapeKey(member.Key), member.Shape.Text));
        var keyForOthers = _isDsl ? "..." : "!additionalProperties";
        var text = Object([.. namedRules, (keyForOthers, others?.Text)]);
        return new(text, () => ObjectExample(members, others));
    }

    private Shape KeywordObject(int depth)
    {
        var members = _random.SomeKeys(0, 3).Select(key => new Member(key, Any(depth - 1))).ToArray();
        var others = _random.OneIn(4) ? Any(depth - 1) : null;

        string[] requiredWithoutRule = _random.OneIn(6) ? ["c"] : [];
        var required = members.Select(member => member.Key).Where(_ => _random.OneIn(2)).Concat(requiredWithoutRule);
        var text = Object(
            ("!properties", Object(members.Select(member => (member.Key, member.Shape.Text)))),
            ("!required", Maybe(List(required.Select(Quote)))),
            ("!additionalProperties", others?.Text ?? Maybe("false")),
            ("!minProperties", Maybe("1", oneIn: 5)),
            ("!maxProperties", Maybe("2", oneIn: 5)));

        string Example()
        {
            var present = members.Where(_ => !_random.OneIn(5)).ToArray();
            return ObjectExample(present, others);
        }

        return new(text, Example);
    }

    private string ObjectExample(Member[] members, Shape others)
    {
        string OtherValue() => others is null ? _random.Value(1) : others.Example();

        var mayHaveOtherKey = others is not null || _random.OneIn(3);
        var otherKeys = _random.SomeKeys(0, mayHaveOtherKey ? 1 : 0);

        var namedValues = members.Select(member => (member.Key, Value: member.Shape.Example()));
        var otherValues = otherKeys.Select(key => (Key: key, Value: OtherValue()));
        var shuffled = namedValues.Concat(otherValues).DistinctBy(member => member.Key).OrderBy(_ => _random.Below(4));
        return Object(shuffled);
    }

    private Shape SometimesOptional(int depth, int oneIn) => _random.OneIn(oneIn) ? Optional(depth) : Any(depth);

    private Shape Optional(int depth)
    {
        var present = Any(depth);
        var absent = _isDsl ? "\"absent\"" : """{"!empty": true}""";
        if (_random.OneIn(4))
        {
            return new(absent, () => Maybe(_random.Scalar(), oneIn: 5));
        }

        var either = Object(("!anyOf", List([present.Text, absent])));
        return new(either, () => Maybe(present.Example(), oneIn: 2));
    }

    private Shape PlainList(int depth)
    {
        var head = _random.Several(0, 2, () => Any(depth - 1));
        if (_random.OneIn(6))
        {
            head = [.. head, Optional(depth - 1)];
        }

        var rules = head.Select(item => item.Text);
        if (_isDsl && _random.OneIn(2))
        {
            var rest = Any(depth - 1);
            return new(List([.. rules, rest.Text, "\"...\""]), () => ListExample(head, rest));
        }

        return new(List(rules), () => ListExample(head, rest: null));
    }

    private Shape KeywordList(int depth)
    {
        var head = _random.Several(1, 3, () => Any(depth - 1));
        var rest = Any(depth - 1);
        return _random.Below(5) switch
        {
            0 => UnorderedList(head),
            1 => new(Object(("!contains", rest.Text)), () => ListExample(head, rest)),
            2 => PrefixedList(head, rest),
            _ => UniformList(rest),
        };
    }

    private Shape UnorderedList(Shape[] items)
    {
        var text = Object(("!unordered", List(items.Select(item => item.Text))));
        return new(text, () => ListExample([.. items.OrderBy(_ => _random.Below(9))], rest: null));
    }

    private Shape PrefixedList(Shape[] head, Shape rest)
    {
        var text = Object(
            ("!prefixItems", List(head.Select(item => item.Text))),
            ("!items", Maybe(rest.Text, oneIn: 2)));

        string Example()
        {
            var headLength = _random.Below(head.Length + 1);
            return ListExample(head[..headLength], rest);
        }

        return new(text, Example);
    }

    private Shape UniformList(Shape item)
    {
        var text = Object(
            ("!items", item.Text),
            ("!minItems", Maybe("1")),
            ("!maxItems", Maybe("2")),
            ("!uniqueItems", Maybe("true")));
        return new(text, () => ListExample([], item));
    }

    private string ListExample(Shape[] head, Shape rest)
    {
        var items = head.Select(item => item.Example()).ToList();
        if (rest is not null)
        {
            items.AddRange(_random.Several(0, 3, rest.Example));
        }

        return List(items);
    }

    private Shape Logic(Func<Shape> make)
    {
        var parts = _random.Several(2, 3, make);
        var text = _random.Pick("!anyOf", "!or", "!oneOf", "!allOf", "!not", "!if") switch
        {
            "!not" => Object(("!not", parts[0].Text)),
            "!if" => Object(("!if", parts[0].Text), (_random.Pick("!then", "!else"), parts[1].Text)),
            "!allOf" when _random.OneIn(2) => Object(("!if", parts[0].Text), ("!then", parts[1].Text), ("!else", parts[^1].Text)),
            var keyword => Object((keyword, List(parts.Select(part => part.Text)))),
        };
        return new(text, () => _random.Pick(parts).Example());
    }

    // A plain definition, or a tree of them.
    private Shape Reference(int depth)
    {
        var leaf = SometimesOptional(depth - 1, oneIn: 6);
        var name = $"d{_definitions.Count}";
        var reference = Object(("!ref", Quote("#" + name)));
        var isTree = _random.OneIn(3);
        if (isTree)
        {
            var branches = Object(("!items", reference));
            _definitions.Add((name, Object(("a", leaf.Text), ("b", branches))));
            return new(reference, () => TreeExample(leaf, levels: 2));
        }

        _definitions.Add((name, leaf.Text));
        return new(reference, leaf.Example);
    }

    private string TreeExample(Shape leaf, int levels)
    {
        var value = leaf.Example();
        var branches = _random.Several(0, levels, () => TreeExample(leaf, levels - 1));
        return Object(("a", value), ("b", List(branches)));
    }

    private string Maybe(string text, int oneIn = 3) => _random.OneIn(oneIn) ? text : null;

    /// <summary>A schema's text, and a maker of values that probably match it. A null value is one that is left out.</summary>
    private sealed record Shape(string Text, Func<string> Example);

    private sealed record Member(string Key, Shape Shape);
}
