using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// Picks one of the ways to break a rule, and states it as a rule to meet. For example, one way to break "a number
/// from 1 to 9" is to meet "a number above 9".
/// </summary>
internal sealed class Opposites(Goal goal, Rotation rotation, Dice dice)
{
    private const int PercentChangingType = 25;
    private const int PercentChangingTypeWithoutOtherWays = 50;
    private const int MostHeadItemsToBreak = 20;
    private const string InventedKey = "extra";

    public Rule Of(Rule rule)
    {
        var otherTypes = new TypeRule(rule.Source, JsonTypes.All & ~rule.Types);
        if (rule is TypeRule)
        {
            return otherTypes;
        }

        var ways = WaysToBreak(rule).ToList();
        var percent = ways.Count == 0 ? PercentChangingTypeWithoutOtherWays : PercentChangingType;
        if (goal.Allows(otherTypes.Types) && dice.Chance(percent))
        {
            return otherTypes;
        }

        if (ways.Count == 0)
        {
            // This asks for nothing, and leaves it to chance that the next candidate breaks the rule.
            return Anything(rule.Source);
        }

        // The ways are new objects each time, so the rotation knows each by its rule and its place in the list.
        var options = ways.Select((_, index) => (Rule: rule, Index: index)).ToList();
        var chosen = rotation.Next(options);
        return ways[chosen.Index];
    }

    // Lists the ways other than giving a value of another type.
    private IEnumerable<Rule> WaysToBreak(Rule rule) => rule switch
    {
        NotRule not => [not.Negated],
        RefRule or AllOfRule => rule.Operands.Select(Not),
        AnyOfRule choice => WaysToBreakChoice(choice),
        IfRule conditional => WaysToBreakCondition(conditional),
        RangeRule range => WaysToBreakRange(range),
        SizeRule size => WaysToBreakSize(size),
        ObjectRule keys => WaysToBreakObject(keys),
        ArrayRule items => WaysToBreakArray(items),
        ContainsRule contains => WaysToBreakContains(contains),
        PropertyNamesRule names => [WithSomeKey(new PropertyNamesRule(names.Source, Not(names.Names)))],
        UniqueRule => [new RepeatedItemRule(rule.Source)],

        // No rule states the opposite of these, but another roll of the dice is likely to break them.
        AbsentRule or EnumRule or MultipleOfRule or UnorderedRule or CustomRule => [],
        PatternRule or FormatRule or DateTimeRule or UnevaluatedRule => [],
        _ => throw new InvalidOperationException($"The sampler does not know how to break {rule.GetType().Name}."),
    };

    private IEnumerable<Rule> WaysToBreakChoice(AnyOfRule choice)
    {
        yield return new AllOfRule(choice.Source, [.. choice.Alternatives.Select(Not)]);

        // "Exactly one" is also broken by a value that meets two.
        if (choice.IsExclusive && choice.Alternatives.Length > 1)
        {
            var shuffled = dice.Shuffled(choice.Alternatives);
            yield return Both(shuffled[0], shuffled[1]);
        }
    }

    private static IEnumerable<Rule> WaysToBreakCondition(IfRule conditional)
    {
        if (conditional.Then is not null)
        {
            yield return Both(conditional.Condition, Not(conditional.Then));
        }

        if (conditional.Else is not null)
        {
            yield return Both(Not(conditional.Condition), Not(conditional.Else));
        }
    }

    private static IEnumerable<Rule> WaysToBreakRange(RangeRule range)
    {
        if (range.Min is not null)
        {
            yield return new RangeRule(range.Source, JsonTypes.Number, min: null, max: FromOtherSide(range.Min));
        }

        if (range.Max is not null)
        {
            yield return new RangeRule(range.Source, JsonTypes.Number, min: FromOtherSide(range.Max), max: null);
        }
    }

    private static IEnumerable<Rule> WaysToBreakSize(SizeRule size)
    {
        if (size.Min != 0)
        {
            yield return new SizeRule(size.Source, size.Types, min: 0, max: size.Min - 1);
        }

        if (size.Max != SizeRule.Unbounded)
        {
            yield return new SizeRule(size.Source, size.Types, min: size.Max + 1, max: SizeRule.Unbounded);
        }
    }

    private IEnumerable<Rule> WaysToBreakObject(ObjectRule rule)
    {
        foreach (var property in rule.Properties)
        {
            if (property.IsRequired)
            {
                yield return WithKey(property.Name, new AbsentRule(property.Source), Presence.Optional);
            }

            var takesAnything = property.Rule is TypeRule { Types: JsonTypes.All };
            if (!takesAnything)
            {
                yield return WithKey(property.Name, Not(property.Rule), Presence.Required);
            }
        }

        foreach (var pattern in rule.Patterns)
        {
            var broken = pattern with { Rule = Not(pattern.Rule) };
            yield return WithSomeKey(new ObjectRule(rule.Source, properties: [], others: null) { Patterns = [broken] });
        }

        if (rule.Others is null)
        {
            yield break;
        }

        foreach (var name in KeysNotListedBy(rule))
        {
            yield return WithKey(name, Not(rule.Others), Presence.Required);
        }
    }

    // The goal's own keys are among them, because the goal may allow no invented one.
    private IEnumerable<string> KeysNotListedBy(ObjectRule rule)
    {
        var goalProperties = goal.All<ObjectRule>().SelectMany(known => known.Properties);
        var keys = goalProperties.Select(property => property.Name).Append(InventedKey);
        var listed = rule.Properties.Select(property => property.Name);
        return keys.Except(listed);
    }

    private static IEnumerable<Rule> WaysToBreakContains(ContainsRule rule)
    {
        if (rule.Min == 1)
        {
            yield return EveryItem(rule.Source, Not(rule.Item));
        }
        else if (rule.Min > 1)
        {
            yield return new ContainsRule(rule.Source, rule.Item) { Min = 0, Max = rule.Min - 1 };
        }

        if (rule.Max != SizeRule.Unbounded)
        {
            yield return new ContainsRule(rule.Source, rule.Item) { Min = rule.Max + 1 };
        }
    }

    private static IEnumerable<Rule> WaysToBreakArray(ArrayRule rule)
    {
        if (rule.MinCount > 0)
        {
            yield return new SizeRule(rule.Source, JsonTypes.Array, min: 0, max: rule.MinCount - 1);
        }

        var headItems = Math.Min(rule.Head.Length, MostHeadItemsToBreak);
        for (var position = 0; position < headItems; position++)
        {
            yield return WithItem(position, Not(rule.Head[position]));
        }

        if (rule.Rest is null)
        {
            yield break;
        }

        if (rule.Head.Length == 0)
        {
            yield return new ContainsRule(rule.Source, Not(rule.Rest));
        }
        else
        {
            yield return WithItem(rule.Head.Length, Not(rule.Rest));
        }
    }

    private static TypeRule Anything(SourcePosition source) => new(source, JsonTypes.All);

    private static NotRule Not(Rule rule) => new(rule.Source, rule);

    private static AllOfRule Both(Rule first, Rule second) => new(first.Source, [first, second]);

    // The opposite of "at least 5" is "less than 5", and that of "more than 5" is "at most 5".
    private static Bound FromOtherSide(Bound bound) => bound with { IsExclusive = !bound.IsExclusive };

    private static ObjectRule WithKey(string name, Rule rule, Presence presence) =>
        new(rule.Source, [new Property(name, rule, presence, rule.Source)], others: null);

    private static AllOfRule WithSomeKey(Rule rule) =>
        Both(rule, new SizeRule(rule.Source, JsonTypes.Object, min: 1, SizeRule.Unbounded));

    private static ArrayRule EveryItem(SourcePosition source, Rule rule) => new(source, head: [], rest: rule);

    private static ArrayRule WithItem(int position, Rule rule)
    {
        var itemsBefore = Enumerable.Repeat(Anything(rule.Source), position);
        return new ArrayRule(rule.Source, [.. itemsBefore, rule], rest: null);
    }
}
