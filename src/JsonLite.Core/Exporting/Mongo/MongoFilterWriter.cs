using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting.Mongo;

/// <summary>Writes a rule as a MongoDB filter that selects exactly the documents which match it.</summary>
/// <remarks>
/// An index can serve <see cref="FieldOperators"/>, so they are used wherever they are exact, and
/// <see cref="MongoExpressions"/> says the rest under <c>$expr</c>. Field operators and dotted paths also look into
/// arrays, so every value, and every object on the way to it, is first shown not to be an array.
/// </remarks>
internal sealed class MongoFilterWriter
{
    private const int MostLevels = 100;

    private readonly MongoExpansion _expansion = new();
    private readonly MongoExpressions _expressions;

    public MongoFilterWriter() => _expressions = new MongoExpressions(_expansion);

    public string Write(Rule root)
    {
        if (!root.Types.HasFlag(JsonTypes.Object))
        {
            const string Message = "No object matches this schema, and every MongoDB document is an object.";
            throw new SchemaException(root.Source, Message);
        }

        var filter = Filter(root, MongoPlace.Root);
        if (Node.Parse(filter).SelfAndDescendants().Any(IsTooDeep))
        {
            var reason = $"it would be nested more than MongoDB's {MostLevels} levels deep";
            throw MongoRefusal.Of(root.Source, "This schema", reason);
        }

        return filter;
    }

    private static bool IsTooDeep(Node node) => node.SelfAndAncestors().Skip(MostLevels).Any();

    // The document is always an object, and alternatives and references check the type themselves.
    private static bool NeedsTypeCheck(List<Rule> parts, MongoPlace value)
    {
        var checksItsOwnType = parts.Count == 1 && parts[0] is (AnyOfRule or RefRule);
        return !value.IsRoot && !checksItsOwnType;
    }

    // This adds to a field's operators each part that fits among them, and returns the other parts.
    private static List<Rule> AddThoseThatFit(List<Rule> parts, Members operators)
    {
        List<Rule> others = [];
        foreach (var part in parts)
        {
            var more = FieldOperators.ForPart(part);
            if (more is null || !operators.TryAddAll(more))
            {
                others.Add(part);
            }
        }

        return others;
    }

    // A plain key has clauses of its own. It stays listed, so that the rule for other keys does not apply to it.
    private static Property LeftForExpression(Property property)
    {
        if (!MongoPlace.IsPlain(property.Name))
        {
            return property;
        }

        var wildcard = new TypeRule(property.Source, JsonTypes.All);
        return new Property(property.Name, wildcard, Presence.Optional, property.Source);
    }

    private string Filter(Rule rule, MongoPlace value) => Clause.ToFilter(Clauses(rule, value));

    // The clauses hold when the value is there and matches, given that all the values above it are objects.
    private List<Clause> Clauses(Rule rule, MongoPlace value)
    {
        var parts = _expansion.PartsOf(rule);
        var types = Conjunction.TypesOf(parts);
        var rulesOutDocument = value.IsRoot && !types.HasFlag(JsonTypes.Object);
        if (types == JsonTypes.None || rulesOutDocument)
        {
            return [Clause.Expression(Aggregation.False)];
        }

        List<Clause> clauses = [];
        var unwritten = parts.FindAll(part => part is not TypeRule);
        if (NeedsTypeCheck(parts, value))
        {
            var operators = FieldOperators.ForTypes(types);
            if (operators is null)
            {
                return [Clause.Expression(_expressions.OfParts(parts, parts, value))];
            }

            unwritten = AddThoseThatFit(unwritten, operators);
            clauses.Add(Clause.Field(value, operators));
        }

        List<Rule> forExpression = [];
        foreach (var part in unwritten)
        {
            var ownClauses = OwnClauses(part, value);
            if (ownClauses is null)
            {
                forExpression.Add(part);
            }
            else
            {
                clauses.AddRange(ownClauses);
            }
        }

        if (forExpression.Count > 0)
        {
            clauses.Add(Clause.Expression(_expressions.OfParts(forExpression, parts, value)));
        }

        return clauses;
    }

    // A part that gets null here is not dropped. It goes to the expressions, which write it, refuse it or fail.
    private List<Clause>? OwnClauses(Rule part, MongoPlace value) => part switch
    {
        // A pattern stands alone, because a reader of Extended JSON may drop what stands beside $regex.
        PatternRule or FormatRule or DateTimeRule => [Clause.Field(value, FieldOperators.ForPattern(part))],
        ObjectRule keys => ObjectClauses(keys, value),
        AnyOfRule { IsExclusive: false } choice => ChoiceClauses(choice, value),
        NotRule not => [Clause.Not(Filter(not.Negated, value))],
        IfRule conditional => ConditionalClauses(conditional, value),
        RefRule reference => _expansion.Follow(reference, target => Clauses(target, value)),
        _ => null,
    };

    private List<Clause>? ChoiceClauses(AnyOfRule choice, MongoPlace value)
    {
        var present = RuleShapes.PresentAlternatives(choice);
        if (present.Length == 0)
        {
            return null;
        }

        if (present.Length == 1)
        {
            return Clauses(present[0], value);
        }

        return [Clause.Or(present.Select(alternative => Filter(alternative, value)))];
    }

    // "If A then B" is "not A, or B". With an "else", A would be written twice, so that is left to an expression.
    private List<Clause>? ConditionalClauses(IfRule conditional, MongoPlace value)
    {
        if (conditional.Then is null || conditional.Else is not null)
        {
            return null;
        }

        var conditionFails = Clause.ToFilter(Clause.Not(Filter(conditional.Condition, value)));
        return [Clause.Or(conditionFails, Filter(conditional.Then, value))];
    }

    private List<Clause> ObjectClauses(ObjectRule rule, MongoPlace value)
    {
        List<Clause> clauses = [];
        var plainKeys = Array.FindAll(rule.Properties, property => MongoPlace.IsPlain(property.Name));
        foreach (var property in plainKeys)
        {
            clauses.AddRange(KeyClauses(property, value.Key(property.Name)));
        }

        // Only an expression can reach the keys that a path cannot hold, and those that are not listed.
        var hasAwkwardKeys = plainKeys.Length < rule.Properties.Length;
        var limitsOtherKeys = rule.Others is not null && !RuleShapes.IsWildcard(rule.Others);
        if (hasAwkwardKeys || limitsOtherKeys || rule.Patterns.Length > 0)
        {
            var listed = Array.ConvertAll(rule.Properties, LeftForExpression);
            var remainder = new ObjectRule(rule.Source, listed, rule.Others) { Patterns = rule.Patterns };
            clauses.Add(Clause.Expression(_expressions.Of(remainder, value)));
        }

        return clauses;
    }

    private List<Clause> KeyClauses(Property property, MongoPlace value)
    {
        if (property.IsRequired)
        {
            return Clauses(property.Rule, value);
        }

        if (RuleShapes.IsWildcard(property.Rule))
        {
            return [];
        }

        var isMissing = Clause.Missing(value);
        if (property.Rule is AbsentRule)
        {
            return [isMissing];
        }

        return [Clause.Or(Clause.ToFilter(isMissing), Filter(property.Rule, value))];
    }
}
