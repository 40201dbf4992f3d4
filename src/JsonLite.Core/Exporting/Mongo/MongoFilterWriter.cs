using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting.Mongo;

/// <summary>
/// Writes a rule as a MongoDB filter. Field operators, which an index can serve, say what they can say exactly, and
/// <c>$expr</c> says the rest. They also look into arrays, so every value and every object on a path is first shown not to be one.
/// </summary>
internal sealed class MongoFilterWriter
{
    private const int MostLevels = 100;

    private readonly MongoExpansion _expansion = new();

    private MongoExpressions Expressions => field ??= new MongoExpressions(_expansion);

    public string Write(Rule root)
    {
        if (!root.Types.HasFlag(JsonTypes.Object))
        {
            throw new SchemaException(root.Source, "No object matches this schema, and every MongoDB document is an object.");
        }

        var filter = Filter(root, MongoPlace.Root);
        return Node.Parse(filter).SelfAndDescendants().Any(node => node.SelfAndAncestors().Skip(MostLevels).Any())
            ? throw MongoValues.Refusal(root.Source, "This schema", $"it would be nested more than MongoDB's {MostLevels} levels deep")
            : filter;
    }

    private static Clause Field(MongoPlace value, Members operators) => new(value.Path![1..], operators.ToString());

    private static Clause Exists(MongoPlace value, bool exists) => Field(value, Members.Of(("$exists", exists ? "true" : "false")));

    private static Clause Logic(string name, params IEnumerable<string> filters) => new(name, CompactJson.Array(filters));

    // Where two clauses have the same key, the later one goes under $and.
    private static string Join(params IEnumerable<Clause> clauses)
    {
        var kinds = clauses.Distinct().ToLookup(clause => clause.Key == "$expr");
        var expression = Members.Of(("$expr", kinds[true].Any() ? MongoExpressions.All(kinds[true].Select(clause => clause.Value)) : null));
        return Members.Merge([.. kinds[false].Select(clause => Members.Of((clause.Key, clause.Value))), expression], key => key, "$and").ToString();
    }

    // Null where $type cannot say it. With arrays allowed, leaving a type out would also leave out arrays that hold it.
    private static Members? TypeOperators(JsonTypes types)
    {
        var isFloat = (types & JsonTypes.Number) == JsonTypes.Float;
        string[] names = types.HasFlag(JsonTypes.Float) ? ["number", .. MongoExpressions.NamesOf(types & ~JsonTypes.Number)] : MongoExpressions.NamesOf(types);
        var excluded = MongoExpressions.NamesOf((~types & JsonTypes.Array) | (isFloat ? JsonTypes.Integer : JsonTypes.None));
        return types == JsonTypes.All ? Members.Of(("$exists", "true"))
            : types.HasFlag(JsonTypes.Array) && (isFloat || (types | JsonTypes.Null) == JsonTypes.All) ? null
            : Members.Of(("$type", Members.OneOrList(names)), ("$not", excluded is [] ? null : Members.One("$type", Members.OneOrList(excluded))));
    }

    private static Members? Operators(Rule part) => part switch
    {
        EnumRule { Values: [var only] } when !only.Is(JsonTypes.Container) => Members.Of(("$eq", MongoValues.Scalar(only, part))),
        EnumRule listed when (listed.Types & JsonTypes.Container) == 0 =>
            Members.Of(("$in", CompactJson.Array(listed.Values.Select(one => MongoValues.Scalar(one, part))))),
        RangeRule range => Members.Of(MongoValues.Bounds(range).Select(bound => (bound.Operator, (string?)bound.Value))),
        SizeRule { Types: JsonTypes.Array } size when size.Min == size.Max => Members.Of(("$size", $"{size.Min}")),
        _ => null,
    };

    private string Filter(Rule rule, MongoPlace value) => Join(Clauses(rule, value));

    // They hold when the value is there and matches, given that all above it are objects.
    private List<Clause> Clauses(Rule rule, MongoPlace value)
    {
        var parts = _expansion.PartsOf(rule);
        var types = Conjunction.TypesOf(parts);
        if (types == JsonTypes.None || (value == MongoPlace.Root && !types.HasFlag(JsonTypes.Object)))
        {
            return [new("$expr", "false")];
        }

        // Alternatives and references check the type themselves, and the document is always an object.
        var (clauses, left) = (new List<Clause>(), parts.FindAll(part => part is not TypeRule));
        if (value != MongoPlace.Root && parts is not [AnyOfRule or RefRule])
        {
            if (TypeOperators(types) is not { } operators)
            {
                return [new("$expr", Expressions.Of(parts, parts, value))];
            }

            left.RemoveAll(part => Operators(part) is { } more && operators.TryAppend(more));
            clauses.Add(Field(value, operators));
        }

        var inExpression = left.FindAll(part => !TryAdd(part, value, clauses));
        return inExpression is [] ? clauses : [.. clauses, new("$expr", Expressions.Of(inExpression, parts, value))];
    }

    private bool TryAdd(Rule part, MongoPlace value, List<Clause> clauses)
    {
        IEnumerable<Clause>? more = part switch
        {
            // Alone, because a reader of Extended JSON may drop what stands beside $regex.
            PatternRule or FormatRule or DateTimeRule when MongoValues.Regex(part) is var (pattern, options) =>
                [Field(value, Members.Of(("$regex", pattern), ("$options", options)))],
            ObjectRule keys => Keys(keys, value),
            AnyOfRule { IsExclusive: false } any when Array.FindAll(any.Alternatives, rule => rule is not AbsentRule) is [_, ..] present =>
                present is [var only] ? Clauses(only, value) : [Logic("$or", present.Select(rule => Filter(rule, value)))],
            NotRule not => [Logic("$nor", Filter(not.Negated, value))],
            IfRule { Then: { } then, Else: null } test => [Logic("$or", Join(Logic("$nor", Filter(test.Condition, value))), Filter(then, value))],
            RefRule reference => _expansion.Follow(reference, target => Clauses(target, value)),
            _ => null,
        };
        clauses.AddRange(more ?? []);
        return more is not null;
    }

    private List<Clause> Keys(ObjectRule rule, MongoPlace value)
    {
        List<Clause> clauses = [];
        foreach (var key in rule.Properties.Where(key => MongoPlace.IsPlain(key.Name)))
        {
            var place = value.Key(key.Name);
            clauses.AddRange(key switch
            {
                { IsRequired: true } => Clauses(key.Rule, place),
                { Rule: TypeRule { Types: JsonTypes.All } } => [],
                { Rule: AbsentRule } => [Exists(place, false)],
                _ => [Logic("$or", Join(Exists(place, false)), Filter(key.Rule, place))],
            });
        }

        if (rule.Others is null or TypeRule { Types: JsonTypes.All } && rule.Properties.All(key => MongoPlace.IsPlain(key.Name)))
        {
            return clauses;
        }

        // What is left: the keys that a path cannot hold, and those that are not listed.
        Property Rest(Property key) => MongoPlace.IsPlain(key.Name) ? new(key.Name, new TypeRule(key.Source, JsonTypes.All), Presence.Optional, key.Source) : key;
        return [.. clauses, new("$expr", Expressions.Of(new ObjectRule(rule.Source, Array.ConvertAll(rule.Properties, Rest), rule.Others), value))];
    }

    private sealed record Clause(string Key, string Value);
}
