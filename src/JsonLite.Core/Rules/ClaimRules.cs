using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Rules;

/// <summary>
/// A rule that only the words of a step stand for, so that no sampler or export meets it. Its negation is not a
/// <see cref="NotRule"/>, which would take every value of a wrong type.
/// </summary>
internal abstract class ClaimRule(SourcePosition source, JsonTypes types) : Rule(source, types);

/// <summary>Any value but one. It must have that value's type or be null, so that "0" does not pass as not 0.</summary>
internal sealed class OtherValueRule(SourcePosition source, Node value) : ClaimRule(source, TypesLike(value))
{
    public Node Value => value;

    private static JsonTypes TypesLike(Node value) => value.Type switch
    {
        JsonTypes.Null => JsonTypes.All,
        JsonTypes.Integer or JsonTypes.Float => JsonTypes.Number | JsonTypes.Null,
        _ => value.Type | JsonTypes.Null,
    };
}

/// <summary>A string that has some text in it, an array that has an item, or an object that has some keys.</summary>
/// <param name="source">The step.</param>
/// <param name="types">Which of the three it takes.</param>
/// <param name="part">The text, the item or the keys.</param>
internal sealed class PartRule(SourcePosition source, JsonTypes types, Node part) : ClaimRule(source, types)
{
    public Node Part => part;

    /// <summary>What an item, or the object, must match to count as having the part.</summary>
    public Rule PartAsRule { get; } = DataRules.Covering(part, source);

    /// <summary>Whether the part must not be there.</summary>
    public bool IsNegated { get; init; }
}

/// <summary>How a value must stand to another.</summary>
internal enum Relation
{
    Greater,
    GreaterOrEqual,
    Less,
    LessOrEqual,
}

/// <summary>A number or string that lies on one side of a limit of the same type.</summary>
internal sealed class OrderRule(SourcePosition source, Relation relation, Node limit)
    : ClaimRule(source, limit.Is(JsonTypes.Number) ? JsonTypes.Number : JsonTypes.String)
{
    public Relation Relation => relation;

    public Node Limit => limit;

    /// <summary>Whether the limit is the value that comes before this one in a sorted array.</summary>
    public bool IsSetByEarlierItem { get; init; }
}

/// <summary>An array in which each item has a relation to the one before it.</summary>
internal sealed class SortedRule(SourcePosition source, Relation relation) : ClaimRule(source, JsonTypes.Array)
{
    public Relation Relation => relation;

    /// <summary>The path from an item to the value that it is sorted by.</summary>
    public PathQuery Key { get; init; } = PathQuery.Root;
}

/// <summary>Inclusive limits on the number of values that a path selects.</summary>
internal sealed class CountRule(SourcePosition source, PathQuery path, int min, int max)
    : ClaimRule(source, JsonTypes.All)
{
    public PathQuery Path => path;

    public int Min => min;

    public int Max => max;
}
