using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting.Mongo;

/// <summary>Writes a rule as an aggregation expression, which is true when the value is there and matches.</summary>
internal sealed partial class MongoExpressions(MongoExpansion expansion)
{
    private static readonly (JsonTypes Type, string Name)[] BsonTypes =
    [
        (JsonTypes.String, "string"), (JsonTypes.Integer, "int"), (JsonTypes.Integer, "long"), (JsonTypes.Float, "double"), (JsonTypes.Float, "decimal"),
        (JsonTypes.Boolean, "bool"), (JsonTypes.Array, "array"), (JsonTypes.Object, "object"), (JsonTypes.Null, "null"),
    ];

    // 1/1024. A double holds the multiples of this exactly, and not those of 0.1.
    private static readonly Number FinestDivisor = Number.Parse("0.0009765625"u8);

    public static string[] NamesOf(JsonTypes types) => [.. BsonTypes.Where(entry => types.HasFlag(entry.Type)).Select(entry => entry.Name)];

    public static string All(IEnumerable<string> conditions) => Join("$and", conditions, "true");

    public string Of(Rule rule, MongoPlace value)
    {
        var parts = expansion.PartsOf(rule);
        return parts is [AnyOfRule or EnumRule or RefRule] ? Check(parts[0], parts, value) : Of(parts, parts, value);
    }

    /// <summary>The expression for some of a rule's parts.</summary>
    public string Of(List<Rule> some, List<Rule> all, MongoPlace value)
    {
        var types = Conjunction.TypesOf(all);
        return types == JsonTypes.None ? "false" : Guard(HasType(types, value), All(some.Select(part => Check(part, all, value))));
    }

    private static string Call(string name, params IEnumerable<string> arguments) => Members.One(name, CompactJson.Array(arguments));

    private static string Any(IEnumerable<string> conditions) => Join("$or", conditions, "false");

    private static string Join(string name, IEnumerable<string> conditions, string neutral) => conditions.Where(condition => condition != neutral).ToArray() switch
    {
        [] => neutral,
        [var only] => only,
        var several => Call(name, several),
    };

    // MongoDB may evaluate every operand of $and, and an operator fails on the wrong type. Only $cond keeps it from one.
    private static string Guard(string test, string then) => test == "true" ? then : then == "true" ? test : Call("$cond", test, then, "false");

    private static string TypeIsIn(MongoPlace value, params string[] names) => names is [var only]
        ? Call("$eq", Members.One("$type", value.Json), JsonText.Quote(only))
        : Call("$in", Members.One("$type", value.Json), Members.Texts(names));

    // A wildcard also takes what JSON has no type for, such as a date.
    private static string HasType(JsonTypes types, MongoPlace value) =>
        value == MongoPlace.Root ? (types.HasFlag(JsonTypes.Object) ? "true" : "false")
        : (types | JsonTypes.Null) == JsonTypes.All ? Call("$not", TypeIsIn(value, ["missing", .. NamesOf(~types)]))
        : TypeIsIn(value, NamesOf(types));

    private string Check(Rule part, List<Rule> siblings, MongoPlace value) => part switch
    {
        TypeRule => "true",
        EnumRule listed => Listed(listed, value),
        RangeRule range => All(MongoValues.Bounds(range).Select(bound => Call(bound.Operator, value.Json, bound.Value))),
        MultipleOfRule { Divisor: var divisor } => divisor.IsMultipleOf(FinestDivisor)
            ? Call("$eq", Call("$mod", value.Json, MongoValues.Exact(divisor, part.Source)), "0")
            : throw MongoValues.Refusal(part, "a double holds such a fraction only roughly"),
        SizeRule size => Conjunction.ByType(size) is [_, _, ..] each ? Any(each.Select(one => Of(one, value))) : Size(size, value),
        PatternRule or FormatRule or DateTimeRule when MongoValues.Regex(part) is var (pattern, options) =>
            Members.One("$regexMatch", Members.Of(("input", value.Json), ("regex", Members.One("$literal", pattern)), ("options", options)).ToString()),
        ObjectRule keys => Keys(keys, value),
        ArrayRule items => Items(items, value),
        ContainsRule contains => Call("$anyElementTrue", Map(value.Json, value, Of(contains.Item, value.Each))),
        UniqueRule => Unique(part, siblings, value),
        UnorderedRule unordered => AnyOrder(unordered, value),
        AnyOfRule { IsExclusive: true } one => Call("$eq", Call("$add", one.Alternatives.Select(rule => Call("$cond", Of(rule, value), "1", "0"))), "1"),
        AnyOfRule any => Any(any.Alternatives.Select(rule => Of(rule, value))),
        NotRule not => Call("$not", Of(not.Negated, value)),
        IfRule test =>
            Call("$cond", Of(test.Condition, value), test.Then is null ? "true" : Of(test.Then, value), test.Else is null ? "true" : Of(test.Else, value)),
        RefRule reference => expansion.Follow(reference, target => Of(target, value)),
        _ => throw MongoValues.Refusal(part, "it runs code"),
    };

    private string Listed(EnumRule rule, MongoPlace value)
    {
        var values = rule.Values.ToLookup(one => one.Is(JsonTypes.Container));
        var scalars = Members.One("$literal", CompactJson.Array(values[false].Select(one => MongoValues.Scalar(one, rule))));
        return Any([values[false].Any() ? Call("$in", value.Json, scalars) : "false", .. values[true].Select(one => Of(MongoValues.AsRule(one, rule.Source), value))]);
    }
}
