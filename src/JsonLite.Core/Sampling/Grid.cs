using System.Globalization;
using System.Numerics;
using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// The multiples of <paramref name="Step"/> × 10^<paramref name="Exponent"/>. Each point has a whole number as its
/// index: on the grid of 25 × 10^-2, index 3 is 0.75. Picking an index gives an exact number, with no rounding.
/// </summary>
internal readonly record struct Grid(BigInteger Step, BigInteger Exponent)
{
    private const int Upwards = 1;
    private const int Downwards = -1;

    public static Grid Integers => OfPowerOfTen(0);

    public static Grid OfPowerOfTen(BigInteger exponent) => new(Step: 1, exponent);

    public static Grid OfMultiples(Number step) => new(ParseDigits(step.Digits), step.Exponent);

    /// <summary>Gives the grid of the numbers that are on both, whose step is the least common multiple.</summary>
    public Grid Intersect(Grid other)
    {
        var fine = this;
        var coarse = other;
        if (fine.Exponent > coarse.Exponent)
        {
            (fine, coarse) = (coarse, fine);
        }

        // The exponents can be a billion apart, so the coarse step is not scaled all the way down. The fine step has
        // fewer factors of two or five than it has bits, and tens beyond those do not change the common divisor.
        var shift = (int)BigInteger.Min(coarse.Exponent - fine.Exponent, fine.Step.GetBitLength());
        var scaledStep = coarse.Step * BigInteger.Pow(10, shift);
        var commonMultiple = scaledStep / BigInteger.GreatestCommonDivisor(scaledStep, fine.Step) * fine.Step;
        return new Grid(commonMultiple, coarse.Exponent - shift);
    }

    public Number At(BigInteger index)
    {
        var significand = index * Step;
        var json = string.Create(CultureInfo.InvariantCulture, $"{significand}e{Exponent}");
        return Number.TryParse(json)!.Value;
    }

    /// <summary>
    /// Gives the indexes of the points that the bounds allow. An end is open if it has no bound, or if its index would
    /// have too many digits.
    /// </summary>
    public IndexRange IndexesWithin(Bound? min, Bound? max) =>
        new(NearestIndex(min, Upwards), NearestIndex(max, Downwards));

    /// <summary>Gives the indexes of the points from one whole number to another, both included.</summary>
    public IndexRange IndexesWithin(int min, int max)
    {
        var first = NearestIndex(Integers.At(min), isExclusive: false, Upwards);
        var last = NearestIndex(Integers.At(max), isExclusive: false, Downwards);
        return new IndexRange(first, last);
    }

    private static BigInteger ParseDigits(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);

    // Gives the whole part of digits × 10^shift.
    private static BigInteger ShiftDigits(string digits, BigInteger shift)
    {
        if (shift >= 0)
        {
            return ParseDigits(digits + new string('0', (int)shift));
        }

        var digitsKept = digits.Length + shift;
        if (digitsKept <= 0)
        {
            return BigInteger.Zero;
        }

        return ParseDigits(digits[..(int)digitsKept]);
    }

    private BigInteger? NearestIndex(Bound? bound, int inwards)
    {
        if (bound is null)
        {
            return null;
        }

        return NearestIndex(bound.Value, bound.IsExclusive, inwards);
    }

    // Finds the first allowed point on the way inwards from a bound. It gives null if the index has too many digits.
    private BigInteger? NearestIndex(Number bound, bool isExclusive, int inwards)
    {
        if (bound.Sign == 0)
        {
            return isExclusive ? inwards : 0;
        }

        var digits = bound.Digits;
        var shift = bound.Exponent - Exponent;
        if (digits.Length + shift > NumberSpelling.MostDigits)
        {
            return null;
        }

        var (quotient, remainder) = BigInteger.DivRem(ShiftDigits(digits, shift), Step);
        var indexTowardsZero = bound.Sign * quotient;

        // The last of the digits is never zero, so a bound that lost any of them lies between two points.
        var isOnGrid = shift >= 0 && remainder.IsZero;
        var isExcludedPoint = isOnGrid && isExclusive;
        var wasRoundedOutwards = !isOnGrid && bound.Sign == inwards;
        if (isExcludedPoint || wasRoundedOutwards)
        {
            return indexTowardsZero + inwards;
        }

        return indexTowardsZero;
    }
}
