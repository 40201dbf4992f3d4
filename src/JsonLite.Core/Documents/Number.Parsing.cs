using System.Globalization;
using System.Numerics;
using System.Text;

namespace JsonLite.Documents;

// This part reads a number from its text.
internal readonly partial record struct Number
{
    private static ReadOnlySpan<long> PowersOfTen =>
    [
        1,
        10,
        100,
        1_000,
        10_000,
        100_000,
        1_000_000,
        10_000_000,
        100_000_000,
        1_000_000_000,
        10_000_000_000,
        100_000_000_000,
        1_000_000_000_000,
        10_000_000_000_000,
        100_000_000_000_000,
        1_000_000_000_000_000,
        10_000_000_000_000_000,
        100_000_000_000_000_000,
    ];

    /// <summary>Whether a valid JSON number has neither a fraction nor an exponent.</summary>
    public static bool IsWrittenAsInteger(ReadOnlySpan<byte> json)
    {
        // This runs for every number of every document. Most have a few digits, so it stays a plain loop.
        foreach (var unit in json)
        {
            if (unit == '.' || IsExponentMark(unit))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Reads text that a user typed, or gives null if it is not a JSON number.</summary>
    public static Number? TryParse(string text)
    {
        if (!NumberSyntax.IsValid(text))
        {
            return null;
        }

        return Parse(Encoding.ASCII.GetBytes(text));
    }

    /// <summary>Reads a number that is known to be valid JSON.</summary>
    public static Number Parse(ReadOnlySpan<byte> json)
    {
        var sign = 1;
        var at = 0;
        if (json[0] == '-')
        {
            sign = -1;
            at = 1;
        }

        // Every bound that is checked and every number that is hashed comes through here. So the digits are read in
        // one pass, which allocates only for those that do not fit in the head.
        var head = 0L;
        StringBuilder? tail = null;
        var digitCount = 0;
        var magnitude = 0;
        var isAfterPoint = false;
        for (; at < json.Length && !IsExponentMark(json[at]); at++)
        {
            var unit = json[at];
            if (unit == '.')
            {
                isAfterPoint = true;
                continue;
            }

            var isLeadingZero = digitCount == 0 && unit == '0';
            if (isLeadingZero)
            {
                if (isAfterPoint)
                {
                    magnitude--;
                }

                continue;
            }

            if (!isAfterPoint)
            {
                magnitude++;
            }

            if (digitCount < HeadLength)
            {
                head = (head * 10) + (unit - '0');
            }
            else
            {
                tail ??= new StringBuilder();
                tail.Append((char)unit);
            }

            digitCount++;
        }

        var isZero = digitCount == 0;
        if (isZero)
        {
            return default;
        }

        var missingDigits = Math.Max(HeadLength - digitCount, 0);
        var paddedHead = head * PowersOfTen[missingDigits];
        var tailDigits = WithoutTrailingZeros(tail);
        var hasExponent = at < json.Length;
        if (!hasExponent)
        {
            return new Number(sign, paddedHead, tailDigits, magnitude);
        }

        var exponent = ParseInteger(Encoding.ASCII.GetString(json[(at + 1)..]));
        return new Number(sign, paddedHead, tailDigits, magnitude + exponent);
    }

    // Of the characters in a valid number, only 'e' and 'E' come after the digits in ASCII.
    private static bool IsExponentMark(byte unit) => unit > '9';

    /// <summary>Gives null for a tail that has nothing but zeros, so that each value has one form.</summary>
    private static string? WithoutTrailingZeros(StringBuilder? tail)
    {
        var digits = tail?.ToString().TrimEnd('0');
        if (string.IsNullOrEmpty(digits))
        {
            return null;
        }

        return digits;
    }

    private static BigInteger ParseInteger(ReadOnlySpan<char> text) =>
        BigInteger.Parse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
}
