using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>One end of a range.</summary>
/// <param name="Value">The number at that end.</param>
/// <param name="Text">The number as the schema spells it.</param>
/// <param name="IsExclusive">Whether the number itself lies outside the range.</param>
/// <param name="Source">Where the schema states this end.</param>
internal sealed record Bound(Number Value, string Text, bool IsExclusive, SourcePosition Source);

/// <summary>A number of the given types between two bounds, of which one may be missing.</summary>
internal sealed class RangeRule(SourcePosition source, JsonTypes types, Bound? min, Bound? max) : Rule(source, types)
{
    public Bound? Min => min;

    public Bound? Max => max;

    /// <summary>Whether a rule beside this one asks for a whole number. It changes only the wording.</summary>
    public bool IsWhole { get; init; }
}

/// <summary>A number that the divisor goes into a whole number of times.</summary>
internal sealed class MultipleOfRule(SourcePosition source, Number divisor) : Rule(source, JsonTypes.Number)
{
    private static readonly Number One = Number.Parse("1"u8);

    public Number Divisor => divisor;

    /// <summary>Whether the divisor is 1, so that the rule asks for a whole number.</summary>
    public bool IsWhole { get; } = divisor == One;

    /// <summary>Makes the rule for JSON Schema's <c>integer</c>, which unlike ours takes <c>1.0</c>.</summary>
    public static MultipleOfRule WholeNumber(SourcePosition source) => new(source, One);
}
