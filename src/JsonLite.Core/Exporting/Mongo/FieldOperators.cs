using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting.Mongo;

/// <summary>
/// Writes the operators that stand under a field's name, as in <c>{"age": {"$gte": 18}}</c>. They also match an array
/// by any one of its items, so the operators for a type rule arrays out unless the type allows them.
/// </summary>
internal static class FieldOperators
{
    /// <summary>The operators for a value of these types, or null if they cannot say that exactly.</summary>
    public static Members? ForTypes(JsonTypes types)
    {
        if (types == JsonTypes.All)
        {
            return Members.Of("$exists", "true");
        }

        // Floats are said as numbers that are not integers, and "any" as a value that is not null. Where arrays are
        // allowed, ruling a type out would also rule out the arrays that hold it.
        var rulesTypeOut = RuleShapes.HasFloatsButNoIntegers(types) || types == RuleShapes.AllButNull;
        if (rulesTypeOut && types.HasFlag(JsonTypes.Array))
        {
            return null;
        }

        var operators = Members.Of("$type", JsonPieces.StringOrList(AllowedNames(types)));
        var excluded = ExcludedNames(types);
        if (excluded.Length > 0)
        {
            operators.Add("$not", JsonPieces.ObjectOf("$type", JsonPieces.StringOrList(excluded)));
        }

        return operators;
    }

    /// <summary>The operators that say a part beside those for its type, or null if it needs more than that.</summary>
    public static Members? ForPart(Rule part)
    {
        if (part is EnumRule listed)
        {
            return ForValues(listed);
        }

        if (part is RangeRule range)
        {
            return MongoValues.Comparisons(range);
        }

        if (part is SizeRule { Types: JsonTypes.Array } size && size.Min == size.Max)
        {
            return Members.Of("$size", $"{size.Min}");
        }

        return null;
    }

    /// <summary>The operators for a regex, a format or a <c>datetime:</c> rule.</summary>
    public static Members ForPattern(Rule part) => new() { ["$regex"] = MongoValues.Pattern(part) };

    private static string[] AllowedNames(JsonTypes types)
    {
        if (types.HasFlag(JsonTypes.Float))
        {
            return [BsonTypes.AnyNumber, .. BsonTypes.NamesOf(types & ~JsonTypes.Number)];
        }

        return BsonTypes.NamesOf(types);
    }

    private static string[] ExcludedNames(JsonTypes types)
    {
        var excluded = JsonTypes.None;
        if (!types.HasFlag(JsonTypes.Array))
        {
            excluded |= JsonTypes.Array;
        }

        if (RuleShapes.HasFloatsButNoIntegers(types))
        {
            excluded |= JsonTypes.Integer;
        }

        return BsonTypes.NamesOf(excluded);
    }

    private static Members? ForValues(EnumRule rule)
    {
        var listsContainer = (rule.Types & JsonTypes.Container) != JsonTypes.None;
        if (listsContainer)
        {
            return null;
        }

        var scalars = Array.ConvertAll(rule.Values, value => MongoValues.Scalar(value, rule));
        if (scalars.Length == 1)
        {
            return Members.Of("$eq", scalars[0]);
        }

        return Members.Of("$in", CompactJson.Array(scalars));
    }
}
