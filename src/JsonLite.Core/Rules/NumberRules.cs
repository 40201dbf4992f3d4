using System.Globalization;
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
    private readonly long _below = Outside(min, step: -1, whenMissing: long.MinValue, whenUnknown: long.MaxValue);
    private readonly long _above = Outside(max, step: 1, whenMissing: long.MaxValue, whenUnknown: long.MinValue);

    public Bound? Min => min;

    public Bound? Max => max;

    /// <summary>Whether a rule beside this one asks for a whole number. It changes only the wording.</summary>
    public bool IsWhole { get; init; }

    /// <summary>
    /// Whether an integer is certain to be in the range. Most bounds and values are small integers, which this compares
    /// without the cost of exact numbers. With a bound of any other kind it always says no.
    /// </summary>
    public bool SurelyHolds(long value) => value > _below && value < _above;

    // The nearest integer outside a bound is the bound itself if that is exclusive, or else one step further.
    private static long Outside(Bound? bound, int step, long whenMissing, long whenUnknown)
    {
        if (bound is null)
        {
            return whenMissing;
        }

        if (!int.TryParse(bound.Text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value))
        {
            return whenUnknown;
        }

        return bound.IsExclusive ? value : (long)value + step;
    }
}

/// <summary>A number that the divisor goes into a whole number of times.</summary>
internal sealed class MultipleOfRule : Rule
{
    private static readonly Number One = Number.Parse("1"u8);

    public MultipleOfRule(SourcePosition source, Number divisor)
        : base(source, JsonTypes.Number)
    {
        Divisor = divisor;
        if (IsWhole)
        {
            SureTypes = JsonTypes.Integer;
        }
    }

    public Number Divisor { get; }

    /// <summary>Whether the divisor is 1, so that the rule asks for a whole number.</summary>
    public bool IsWhole => Divisor == One;

    /// <summary>Makes the rule for JSON Schema's <c>integer</c>, which unlike ours takes <c>1.0</c>.</summary>
    public static MultipleOfRule WholeNumber(SourcePosition source) => new(source, One);
}
