using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting.Mongo;

// The rules that count or look inside a value, whose type has been checked.
internal sealed partial class MongoExpressions
{
    private static string Map(string list, MongoPlace owner, string result) => Loop("$map", list, owner, "in", result);

    private static string Filter(string list, MongoPlace owner, string condition) => Loop("$filter", list, owner, "cond", condition);

    private static string Loop(string name, string list, MongoPlace owner, string role, string body) =>
        Members.One(name, Members.Of(("input", list), ("as", JsonText.Quote(owner.Variable)), (role, body)).ToString());

    private static string Every(string list, MongoPlace owner, string condition) =>
        condition == "true" ? "true" : Call("$allElementsTrue", Map(list, owner, condition));

    private static string Count(string list) => Members.One("$size", list);

    private static string Between(string count, int min, int max) => min == max
        ? Call("$eq", count, $"{min}")
        : All([min == 0 ? "true" : Call("$gte", count, $"{min}"), max == SizeRule.Unbounded ? "true" : Call("$lte", count, $"{max}")]);

    // An object as a list of { k, v }. The _id that MongoDB adds is no part of the JSON that was stored.
    private static string Entries(MongoPlace value)
    {
        var (entries, entry) = (Members.One("$objectToArray", value.Json), value.Each);
        return value == MongoPlace.Root
            ? Filter(entries, value, Call("$not", All([Call("$eq", entry.Key("k").Json, "\"_id\""), TypeIsIn(entry.Key("v"), "objectId")])))
            : entries;
    }

    private static string Size(SizeRule rule, MongoPlace value) => Between(
        rule.Types == JsonTypes.String ? Members.One("$strLenCP", value.Json) : Count(rule.Types == JsonTypes.Array ? value.Json : Entries(value)),
        rule.Min,
        rule.Max);

    private static string Unique(Rule rule, List<Rule> siblings, MongoPlace value)
    {
        static bool IsScalar(Rule? item) => item is not null && (item.Followed().Types & JsonTypes.Container) == 0;

        return siblings.OfType<ArrayRule>().Any(array => array.Head.Append(array.Rest).All(IsScalar))
            ? Call("$eq", Count(Call("$setUnion", value.Json)), Count(value.Json))
            : throw MongoValues.Refusal(rule,
                "MongoDB tells objects apart by the order of their keys, so a rule beside it must keep objects and arrays out of the items");
    }

    private string Keys(ObjectRule rule, MongoPlace value)
    {
        string Holds(Property key) => key.Name.Contains('\0')
            ? throw MongoValues.Refusal(key.Source, $"The key {JsonText.Quote(key.Name)}", "MongoDB's keys cannot hold U+0000")
            : key.IsRequired ? Of(key.Rule, value.Key(key.Name))
            : key.Rule is TypeRule { Types: JsonTypes.All } ? "true"
            : Any([TypeIsIn(value.Key(key.Name), "missing"), Of(key.Rule, value.Key(key.Name))]);

        var isListed = rule.Properties is []
            ? "false"
            : Call("$in", value.Each.Key("k").Json, Members.One("$literal", Members.Texts(rule.Properties.Select(key => key.Name))));
        var others = rule.Others is null or TypeRule { Types: JsonTypes.All } ? "true" : Any([isListed, Of(rule.Others, value.Each.Key("v"))]);
        return All([.. rule.Properties.Select(Holds), Every(Entries(value), value, others)]);
    }

    private string Items(ArrayRule rule, MongoPlace value)
    {
        var (count, head) = (Count(value.Json), rule.Head.Length);
        var rest = head == 0 ? value.Json : Call("$slice", value.Json, $"{head}", $"{int.MaxValue}");
        return All([
            Between(count, rule.MinCount, rule.Rest is AbsentRule ? head : SizeRule.Unbounded),
            .. rule.Head.Select((item, index) => Any([index < rule.MinCount ? "false" : Call("$lte", count, $"{index}"), Of(item, value.Item(index))])),
            rule.Rest is null or AbsentRule or TypeRule { Types: JsonTypes.All } ? "true" : Every(rest, value, Of(rule.Rest, value.Each))]);
    }

    private string AnyOrder(UnorderedRule rule, MongoPlace value) => AnyOrderCounts.Of(rule, item => Of(item, value.Each)) is (var counts, IsExact: true)
        ? All([
            Between(Count(value.Json), rule.Items.Length, rule.Items.Length),
            .. counts.Select(count => Call("$gte", Count(Filter(value.Json, value, Any(count.Rules))), $"{count.Least}"))])
        : throw MongoValues.Refusal(rule, AnyOrderCounts.Limit);
}
