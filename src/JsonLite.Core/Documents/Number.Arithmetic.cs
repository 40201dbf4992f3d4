using System.Numerics;

namespace JsonLite.Documents;

// This part answers questions exactly, in a time that does not grow with the value of an exponent.
internal readonly partial record struct Number
{
    // Arithmetic in doubles is off by far less than this share of its operands.
    private const double RelativeDoubt = 1e-12;

    // This covers the tiny values for which ToDouble gives zero.
    private const double AbsoluteDoubt = 1e-250;

    public bool IsMultipleOf(Number divisor)
    {
        if (Sign == 0)
        {
            return true;
        }

        // No multiple of the divisor has a digit further to the right than the divisor's last.
        var extraZeros = Exponent - divisor.Exponent;
        if (extraZeros < 0)
        {
            return false;
        }

        // A divisor such as 0.01 asks for no more than that.
        if (divisor.Digits == "1")
        {
            return true;
        }

        // What is left to ask is whether the divisor's digits divide these digits with the extra zeros after them.
        var modulus = ParseInteger(divisor.Digits);
        var remainderOfDigits = Remainder(Digits, modulus);
        var remainderOfZeros = BigInteger.ModPow(10, extraZeros, modulus);
        return remainderOfDigits * remainderOfZeros % modulus == 0;
    }

    /// <summary>Whether the distance to <paramref name="other"/> is at most <paramref name="tolerance"/>.</summary>
    public bool IsWithin(Number tolerance, Number other)
    {
        var high = other;
        var low = this;
        if (low > high)
        {
            (high, low) = (low, high);
        }

        // Doubles are fast, and they settle all but the close calls.
        var roughHigh = high.ToDouble();
        var roughLow = low.ToDouble();
        var roughTolerance = tolerance.ToDouble();
        var excess = roughHigh - roughLow - roughTolerance;
        var sizeOfOperands = Math.Abs(roughHigh) + Math.Abs(roughLow) + roughTolerance;
        var doubt = (sizeOfOperands * RelativeDoubt) + AbsoluteDoubt;
        if (Math.Abs(excess) > doubt)
        {
            return excess < 0;
        }

        return SignOfSum([high, low.Negate(), tolerance.Negate()]) <= 0;
    }

    /// <summary>Divides as on paper, a few digits at a time, since a million digits are slow to parse as one.</summary>
    private static BigInteger Remainder(string digits, BigInteger modulus)
    {
        var remainder = BigInteger.Zero;
        foreach (var chunk in digits.Chunk(HeadLength))
        {
            remainder = (AppendZeros(remainder, chunk.Length) + ParseInteger(chunk)) % modulus;
        }

        return remainder;
    }

    /// <summary>The exact sign of the sum of a few terms.</summary>
    private static int SignOfSum(Number[] terms)
    {
        var largestFirst = terms.Where(term => term.Sign != 0).OrderByDescending(term => term._magnitude);

        // The total so far is sum × 10^sumExponent.
        var sum = BigInteger.Zero;
        var sumExponent = BigInteger.Zero;
        foreach (var term in largestFirst)
        {
            if (sum.IsZero)
            {
                sumExponent = term.Exponent;
            }
            else if (term._magnitude < sumExponent - 1)
            {
                // What is left is too small to change the sign, and lining it up could take a billion digits.
                break;
            }

            var commonExponent = BigInteger.Min(sumExponent, term.Exponent);
            var termDigits = term.Sign * ParseInteger(term.Digits);
            var alignedSum = AppendZeros(sum, sumExponent - commonExponent);
            var alignedTerm = AppendZeros(termDigits, term.Exponent - commonExponent);
            sum = alignedSum + alignedTerm;
            sumExponent = commonExponent;
        }

        return sum.Sign;
    }

    private static BigInteger AppendZeros(BigInteger value, BigInteger count) => value * BigInteger.Pow(10, (int)count);

    private Number Negate() => new(-Sign, _head, _tail, _magnitude);
}
