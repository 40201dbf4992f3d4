using JsonLite.Documents;
using JsonLite.Rules;
using static JsonLite.Exporting.Mongo.Aggregation;

namespace JsonLite.Exporting.Mongo;

// These are the rules that count or look inside a value. Its type has been checked before they are evaluated.
internal sealed partial class MongoExpressions
{
    private static string IsBetween(string count, int min, int max)
    {
        if (min == max)
        {
            return Equal(count, $"{min}");
        }

        List<string> limits = [];
        if (min != 0)
        {
            limits.Add(Call("$gte", count, $"{min}"));
        }

        if (max != SizeRule.Unbounded)
        {
            limits.Add(Call("$lte", count, $"{max}"));
        }

        return And(limits);
    }

    // This gives an object as a list of entries, each with its key in "k" and its value in "v".
    private static string EntriesOf(MongoPlace value)
    {
        var entries = JsonPieces.ObjectOf("$objectToArray", value.Expression);
        if (!value.IsRoot)
        {
            return entries;
        }

        // The _id that MongoDB adds to a document is no part of the JSON that was stored.
        var isNamedId = Equal(EntryKey(value).Expression, JsonText.Quote("_id"));
        var isGenerated = TypeIsIn(EntryValue(value).Expression, BsonTypes.ObjectId);
        return Filter(entries, value.LoopVariable, Not(And(isNamedId, isGenerated)));
    }

    private static MongoPlace EntryKey(MongoPlace owner) => owner.LoopItem.Key("k");

    private static MongoPlace EntryValue(MongoPlace owner) => owner.LoopItem.Key("v");

    private static string SizeOf(MongoPlace value, JsonTypes type) => type switch
    {
        JsonTypes.String => JsonPieces.ObjectOf("$strLenCP", value.Expression),
        JsonTypes.Array => Count(value.Expression),
        JsonTypes.Object => Count(EntriesOf(value)),
        _ => throw new InvalidOperationException($"A value of the type {type} has no size."),
    };

    private static string HasUniqueItems(UniqueRule rule, List<Rule> siblings, MongoPlace value)
    {
        if (!siblings.OfType<ArrayRule>().Any(HoldsOnlyScalars))
        {
            throw MongoRefusal.Of(
                rule,
                "MongoDB tells objects apart by the order of their keys, "
                + "so a rule beside it must keep objects and arrays out of the items");
        }

        var distinctItems = Call("$setUnion", value.Expression);
        return Equal(Count(distinctItems), Count(value.Expression));
    }

    private static bool HoldsOnlyScalars(ArrayRule array) =>
        array.Rest is not null && TakesOnlyScalars(array.Rest) && array.Head.All(TakesOnlyScalars);

    private static bool TakesOnlyScalars(Rule rule) => (rule.Followed().Types & JsonTypes.Container) == JsonTypes.None;

    private static string EntryIsListed(ObjectRule rule, MongoPlace owner)
    {
        if (rule.Properties.Length == 0)
        {
            return False;
        }

        var names = JsonPieces.StringList(rule.Properties.Select(property => property.Name));
        return Call("$in", EntryKey(owner).Expression, Literal(names));
    }

    private static string EntryIsCovered(PatternProperty pattern, MongoPlace owner) =>
        RegexMatch(EntryKey(owner).Expression, MongoValues.Pattern(pattern.Keys));

    private string HasSize(SizeRule rule, MongoPlace value)
    {
        // Each type is counted by an operator of its own, which needs its own check of the type.
        var byType = RuleShapes.SplitByType(rule);
        if (byType.Length > 1)
        {
            return MatchesAny(byType, value);
        }

        return IsBetween(SizeOf(value, rule.Types), rule.Min, rule.Max);
    }

    private string HasKeys(ObjectRule rule, MongoPlace value)
    {
        var otherKeysMatch = OtherKeysMatch(rule, value);
        var listedKeysMatch = rule.Properties.Select(property => KeyMatches(property, value));
        var patternsHold = rule.Patterns.Select(pattern => PatternHolds(pattern, value));
        return And([.. listedKeysMatch, .. patternsHold, otherKeysMatch]);
    }

    private string PatternHolds(PatternProperty pattern, MongoPlace owner)
    {
        var entryIsAllowed = Or(Not(EntryIsCovered(pattern, owner)), Of(pattern.Rule, EntryValue(owner)));
        return Every(EntriesOf(owner), owner.LoopVariable, entryIsAllowed);
    }

    private string KeyMatches(Property property, MongoPlace owner)
    {
        if (property.Name.Contains('\0'))
        {
            var subject = "The key " + JsonText.Quote(property.Name);
            throw MongoRefusal.Of(property.Source, subject, "MongoDB's keys cannot hold U+0000");
        }

        var value = owner.Key(property.Name);
        if (property.IsRequired)
        {
            return Of(property.Rule, value);
        }

        if (RuleShapes.IsWildcard(property.Rule))
        {
            return True;
        }

        return Or(TypeIsIn(value.Expression, BsonTypes.Missing), Of(property.Rule, value));
    }

    private string OtherKeysMatch(ObjectRule rule, MongoPlace value)
    {
        if (rule.Others is null || RuleShapes.IsWildcard(rule.Others))
        {
            return True;
        }

        var isCovered = rule.Patterns.Select(pattern => EntryIsCovered(pattern, value));
        var entryIsAllowed = Or([EntryIsListed(rule, value), .. isCovered, Of(rule.Others, EntryValue(value))]);
        return Every(EntriesOf(value), value.LoopVariable, entryIsAllowed);
    }

    private string HasItems(ArrayRule rule, MongoPlace value)
    {
        var maxCount = rule.Rest is AbsentRule ? rule.Head.Length : SizeRule.Unbounded;
        List<string> conditions = [IsBetween(Count(value.Expression), rule.MinCount, maxCount)];
        for (var index = 0; index < rule.Head.Length; index++)
        {
            conditions.Add(HeadItemMatches(rule, index, value));
        }

        conditions.Add(LaterItemsMatch(rule, value));
        return And(conditions);
    }

    private string HeadItemMatches(ArrayRule rule, int index, MongoPlace array)
    {
        var matches = Of(rule.Head[index], array.Item(index));
        var isRequired = index < rule.MinCount;
        if (isRequired)
        {
            return matches;
        }

        var endsBeforeItem = Call("$lte", Count(array.Expression), $"{index}");
        return Or(endsBeforeItem, matches);
    }

    private string LaterItemsMatch(ArrayRule rule, MongoPlace array)
    {
        // Where no later item is allowed, the limit on the count has said so.
        if (rule.Rest is null or AbsentRule || RuleShapes.IsWildcard(rule.Rest))
        {
            return True;
        }

        var laterItems = array.Expression;
        if (rule.Head.Length > 0)
        {
            laterItems = Call("$slice", array.Expression, $"{rule.Head.Length}", $"{int.MaxValue}");
        }

        return Every(laterItems, array.LoopVariable, Of(rule.Rest, array.LoopItem));
    }

    private string Contains(ContainsRule rule, MongoPlace array)
    {
        var itemMatches = Of(rule.Item, array.LoopItem);
        if (!rule.Counts)
        {
            return Some(array.Expression, array.LoopVariable, itemMatches);
        }

        var matchingItems = Filter(array.Expression, array.LoopVariable, itemMatches);
        return IsBetween(Count(matchingItems), rule.Min, rule.Max);
    }

    private string HasItemsInAnyOrder(UnorderedRule rule, MongoPlace value)
    {
        var (counts, isExact) = AnyOrderCounts.Of(rule, item => Of(item, value.LoopItem));
        if (!isExact)
        {
            throw MongoRefusal.Of(rule, AnyOrderCounts.Limit);
        }

        List<string> conditions = [Equal(Count(value.Expression), $"{rule.Items.Length}")];
        foreach (var count in counts)
        {
            var matchingItems = Filter(value.Expression, value.LoopVariable, Or(count.Rules));
            conditions.Add(Call("$gte", Count(matchingItems), $"{count.Least}"));
        }

        return And(conditions);
    }
}
