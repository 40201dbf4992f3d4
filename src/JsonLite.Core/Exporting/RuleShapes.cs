using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Exporting;

/// <summary>Questions that several writers ask about a rule.</summary>
internal static class RuleShapes
{
    /// <summary>The types of the DSL's <c>any</c>.</summary>
    public const JsonTypes AllButNull = JsonTypes.All & ~JsonTypes.Null;

    private static readonly JsonTypes[] TypesWithSize = [JsonTypes.String, JsonTypes.Array, JsonTypes.Object];

    /// <summary>Whether the rule takes every value.</summary>
    public static bool IsWildcard(Rule rule) => rule is TypeRule { Types: JsonTypes.All };

    /// <summary>Whether the only numbers among the types are those written as floats.</summary>
    public static bool HasFloatsButNoIntegers(JsonTypes types) => (types & JsonTypes.Number) == JsonTypes.Float;

    /// <summary>Splits a size that counts characters, items or keys into a rule for each type that it counts.</summary>
    public static SizeRule[] SplitByType(SizeRule size)
    {
        var counted = TypesWithSize.Where(type => size.Types.HasFlag(type));
        return [.. counted.Select(type => new SizeRule(size.Source, type, size.Min, size.Max))];
    }

    /// <summary>The alternatives that a value which is there could match.</summary>
    public static Rule[] PresentAlternatives(AnyOfRule choice) =>
        Array.FindAll(choice.Alternatives, alternative => alternative is not AbsentRule);
}
