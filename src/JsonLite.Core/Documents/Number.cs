using System.Globalization;
using System.Numerics;
using System.Text;

namespace JsonLite.Documents;

/// <summary>
/// The exact value of a JSON number of any size, as ±0.DIGITS × 10^magnitude. So 120 has the digits 12 and the
/// magnitude 3, and 0.05 has the digit 5 and the magnitude -1.
/// </summary>
/// <remarks>
/// Each value has one form, so equal values have equal fields however they were spelt. Zero is the default value.
/// Nothing here ever writes out the zeros of <c>1e999999999</c>.
/// </remarks>
internal readonly partial record struct Number : IComparable<Number>
{
    /// <summary>The most digits that always fit in a <see cref="long"/>.</summary>
    private const int HeadLength = 18;

    /// <summary>The most zeros that <see cref="ToString"/> writes in place of an exponent.</summary>
    private const int MostZerosWritten = 30;

    /// <summary>The largest magnitude that a <see cref="double"/> holds with room left for sums.</summary>
    private const int LargestDoubleMagnitude = 280;

    // The head is the first 18 digits, padded with zeros on the right, and the tail is any further digits.
    // Ordinary numbers have no tail, so they allocate nothing.
    private readonly long _head;
    private readonly string? _tail;
    private readonly BigInteger _magnitude;

    private Number(int sign, long head, string? tail, BigInteger magnitude)
    {
        Sign = sign;
        _head = head;
        _tail = tail;
        _magnitude = magnitude;
    }

    /// <summary>-1 for a negative number, 1 for a positive one, and 0 for zero.</summary>
    public int Sign { get; }

    /// <summary>The digits from the first to the last that is not zero.</summary>
    public string Digits => (_head.ToString(CultureInfo.InvariantCulture) + _tail).TrimEnd('0');

    /// <summary>The power of ten by which <see cref="Digits"/>, read as a whole number, is multiplied.</summary>
    public BigInteger Exponent => _magnitude - Digits.Length;

    /// <summary>A hash of the value that is the same in every process.</summary>
    public long Hash
    {
        get
        {
            // A modulus that is wider than an int would make BigInteger allocate.
            var magnitude = (long)(_magnitude % int.MaxValue);
            var hash = StableHash.Mix(Sign * _head, magnitude);
            if (_tail is null)
            {
                return hash;
            }

            return hash + StableHash.Of(Encoding.ASCII.GetBytes(_tail));
        }
    }

    public static bool operator <(Number left, Number right) => left.CompareTo(right) < 0;

    public static bool operator >(Number left, Number right) => left.CompareTo(right) > 0;

    public static bool operator <=(Number left, Number right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Number left, Number right) => left.CompareTo(right) >= 0;

    public int CompareTo(Number other)
    {
        if (Sign != other.Sign)
        {
            return Sign.CompareTo(other.Sign);
        }

        var order = _magnitude.CompareTo(other._magnitude);
        if (order == 0)
        {
            order = _head.CompareTo(other._head);
        }

        if (order == 0)
        {
            order = string.CompareOrdinal(_tail, other._tail);
        }

        // That is the order of their distances from zero, which is reversed for negative numbers.
        return Sign * order;
    }

    /// <summary>A value within a few rounding errors of this one. Beyond 10^±280 it is infinite or zero.</summary>
    public double ToDouble()
    {
        if (_magnitude > LargestDoubleMagnitude)
        {
            return Sign * double.PositiveInfinity;
        }

        if (_magnitude < -LargestDoubleMagnitude)
        {
            return 0;
        }

        return Sign * _head * Math.Pow(10, (int)_magnitude - HeadLength);
    }

    /// <summary>The value as a JSON number, with an exponent only where it saves many zeros.</summary>
    public override string ToString()
    {
        if (Sign == 0)
        {
            return "0";
        }

        if (Sign < 0)
        {
            return "-" + WriteWithoutSign();
        }

        return WriteWithoutSign();
    }

    private string WriteWithoutSign()
    {
        var digits = Digits;
        var exponent = Exponent;
        if (exponent > MostZerosWritten || _magnitude < -MostZerosWritten)
        {
            return string.Create(CultureInfo.InvariantCulture, $"{digits}e{exponent}");
        }

        var isWhole = exponent >= 0;
        if (isWhole)
        {
            return digits + new string('0', (int)exponent);
        }

        var hasWholePart = _magnitude > 0;
        if (hasWholePart)
        {
            return digits.Insert((int)_magnitude, ".");
        }

        return "0." + new string('0', -(int)_magnitude) + digits;
    }
}
