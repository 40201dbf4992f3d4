using JsonLite.Documents;
using JsonLite.Rules;
using static JsonLite.Exporting.Mongo.Aggregation;

namespace JsonLite.Exporting.Mongo;

/// <summary>Writes a rule as an aggregation expression, which is true when the value is there and matches.</summary>
internal sealed partial class MongoExpressions(MongoExpansion expansion)
{
    // This is 1/1024. A double holds its multiples exactly, but not those of a fraction such as 0.1.
    private static readonly Number FinestDivisor = Number.Parse("0.0009765625"u8);

    public string Of(Rule rule, MongoPlace value)
    {
        var parts = expansion.PartsOf(rule);
        var checksItsOwnType = parts.Count == 1 && parts[0] is (AnyOfRule or EnumRule or RefRule);
        if (checksItsOwnType)
        {
            return Check(parts[0], parts, value);
        }

        return OfParts(parts, parts, value);
    }

    /// <summary>The expression for some parts of a rule, behind a check of the type that all its parts allow.</summary>
    public string OfParts(List<Rule> parts, List<Rule> allParts, MongoPlace value)
    {
        var types = Conjunction.TypesOf(allParts);
        if (types == JsonTypes.None)
        {
            return False;
        }

        var checks = parts.Select(part => Check(part, allParts, value));
        return AndThen(HasType(types, value), And(checks));
    }

    private static string HasType(JsonTypes types, MongoPlace value)
    {
        // The document is always an object.
        if (value.IsRoot)
        {
            return types.HasFlag(JsonTypes.Object) ? True : False;
        }

        if (BsonTypes.AreOpenEnded(types))
        {
            string[] excluded = [BsonTypes.Missing, .. BsonTypes.NamesOf(~types)];
            return Not(TypeIsIn(value.Expression, excluded));
        }

        return TypeIsIn(value.Expression, BsonTypes.NamesOf(types));
    }

    private static string InRange(RangeRule range, MongoPlace value)
    {
        List<string> conditions = [];
        foreach (var (comparison, bound) in MongoValues.Comparisons(range))
        {
            conditions.Add(Call(comparison, value.Expression, bound));
        }

        return And(conditions);
    }

    private static string IsMultiple(MultipleOfRule rule, MongoPlace value)
    {
        if (!rule.Divisor.IsMultipleOf(FinestDivisor))
        {
            throw MongoRefusal.Of(rule, "a double holds such a fraction only roughly");
        }

        var divisor = MongoValues.ExactNumber(rule.Divisor, rule.Source);
        return Equal(Call("$mod", value.Expression, divisor), "0");
    }

    // This is all that a part asks for, apart from its type.
    private string Check(Rule part, List<Rule> siblings, MongoPlace value) => part switch
    {
        TypeRule => True,
        EnumRule listed => IsListed(listed, value),
        RangeRule range => InRange(range, value),
        MultipleOfRule multiple => IsMultiple(multiple, value),
        SizeRule size => HasSize(size, value),
        PatternRule or FormatRule or DateTimeRule => RegexMatch(value.Expression, MongoValues.Pattern(part)),
        ObjectRule keys => HasKeys(keys, value),
        ArrayRule items => HasItems(items, value),
        PropertyNamesRule names => Every(EntriesOf(value), value.LoopVariable, Of(names.Names, EntryKey(value))),
        ContainsRule contains => Contains(contains, value),
        UniqueRule unique => HasUniqueItems(unique, siblings, value),
        UnorderedRule unordered => HasItemsInAnyOrder(unordered, value),
        AnyOfRule { IsExclusive: true } choice => MatchesExactlyOne(choice.Alternatives, value),
        AnyOfRule choice => MatchesAny(choice.Alternatives, value),
        NotRule not => Not(Of(not.Negated, value)),
        IfRule conditional => Conditional(conditional, value),
        RefRule reference => expansion.Follow(reference, target => Of(target, value)),
        UnevaluatedRule => throw MongoRefusal.Of(part, "what it applies to here differs between documents"),
        CustomRule => throw MongoRefusal.Of(part, "it runs code"),
        _ => throw UnknownRule.Error("The MongoDB export", part),
    };

    private string IsListed(EnumRule rule, MongoPlace value)
    {
        List<string> conditions = [];
        var scalars = Array.FindAll(rule.Values, listed => !listed.Is(JsonTypes.Container));
        if (scalars.Length > 0)
        {
            var list = CompactJson.Array(scalars.Select(scalar => MongoValues.Scalar(scalar, rule)));
            conditions.Add(Call("$in", value.Expression, Literal(list)));
        }

        foreach (var container in rule.Values.Where(listed => listed.Is(JsonTypes.Container)))
        {
            conditions.Add(Of(MongoValues.RuleForEqual(container, rule.Source), value));
        }

        return Or(conditions);
    }

    private string MatchesAny(Rule[] alternatives, MongoPlace value) =>
        Or(alternatives.Select(alternative => Of(alternative, value)));

    private string MatchesExactlyOne(Rule[] alternatives, MongoPlace value)
    {
        var oneForEachMatch = alternatives.Select(alternative => If(Of(alternative, value), "1", "0"));
        return Equal(Call("$add", oneForEachMatch), "1");
    }

    private string Conditional(IfRule rule, MongoPlace value) =>
        If(Of(rule.Condition, value), Branch(rule.Then, value), Branch(rule.Else, value));

    private string Branch(Rule? branch, MongoPlace value) => branch is null ? True : Of(branch, value);
}
