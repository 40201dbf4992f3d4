using System.Numerics;
using static JsonLite.Tests.Schemas.Schema;

namespace JsonLite.Tests.Schemas;

public class NumberTests
{
    private const int Scale = 30;

    private readonly Random _random = new(4);

    [Fact]
    public void Order_equality_and_multiples_agree_with_BigInteger_in_any_spelling()
    {
        for (var round = 0; round < 1500; round++)
        {
            var a = Any();
            var b = _random.Next(5) switch
            {
                0 => a,
                1 => a + _random.Next(-1, 2),
                2 => a * _random.Next(-50, 50),
                3 => (a * _random.Next(50)) + BigInteger.Pow(10, _random.Next(40)),
                _ => Any(),
            };
            var limit = Spell(a);
            var value = Spell(b);

            void Expect(bool verdict, string schema) =>
                Assert.True(verdict == Lite(schema).IsMatch(value), $"{schema} on {value} should give {verdict}.");

            Expect(b == a, limit);
            Expect(b == a, $$"""{"!enum": [{{limit}}, "a", "b", "c", "d", "e", "f", "g", "h"]}""");
            Expect(b >= a, $$"""{"!minimum": {{limit}}}""");
            Expect(b < a, $$"""{"!exclusiveMaximum": {{limit}}}""");
            Expect(b <= a, $$"""{"!is": "number::{{limit}}"}""");
            Assert.Equal(b != a, Lite("""{"!uniqueItems": true}""").IsMatch($"[{limit}, {value}]"));
            if (a != 0)
            {
                Expect(b % a == 0, $$"""{"!multipleOf": {{limit.TrimStart('-')}}}""");
            }
        }
    }

    [Theory]
    [InlineData("1e999999999", "10e999999998", "1e999999998")]
    [InlineData("0", "-0.0e-7", "1e-999999999")]
    [InlineData("""{"!maximum": 1e99999999999999999999}""", "9e99999999999999999998", "1.1e99999999999999999999")]
    [InlineData("""{"!multipleOf": 3}""", "3e999999999", "1e999999999")]
    [InlineData("""{"!multipleOf": 1e-999999999}""", "7", "1e-1000000000")]
    [InlineData("""{"!minimum": 1, "!exclusiveMinimum": 1}""", "1.1", "1")]
    [InlineData("""{"!minimum": 2, "!exclusiveMinimum": 1}""", "2", "1.5")]
    [InlineData("""{"!maximum": 1, "!exclusiveMaximum": 1}""", "0.9", "1")]
    [InlineData("""{"!maximum": 1, "!exclusiveMaximum": 2}""", "1", "1.5")]
    public void Huge_exponents_and_doubled_bounds_are_exact(string schema, string match, string mismatch)
    {
        Assert.True(Lite(schema).Takes(match));
        Assert.False(Lite(schema).Takes(mismatch));
    }

    // A number is held as its value times 10^Scale.
    private BigInteger Any()
    {
        var digits = string.Concat(_random.GetItems<char>("0001599", _random.Next(1, 40)));
        var magnitude = BigInteger.Parse(digits) * BigInteger.Pow(10, _random.Next(40));
        var isNegative = _random.Next(3) == 0;
        return isNegative ? -magnitude : magnitude;
    }

    private string Spell(BigInteger scaled)
    {
        // Half of the numbers have no exponent.
        var exponent = _random.Next(2) * _random.Next(-25, 25);
        var digits = BigInteger.Abs(scaled).ToString().PadLeft(Scale + exponent + 1, '0');
        var plain = digits.Insert(digits.Length - Scale - exponent, ".");
        var mantissa = _random.Next(2) == 0 ? plain : plain.TrimEnd('0').TrimEnd('.');
        var sign = scaled < 0 ? "-" : "";
        var suffix = exponent switch
        {
            0 => "",
            > 0 => $"E+{exponent}",
            < 0 => $"e-0{-exponent}",
        };
        return sign + mantissa + suffix;
    }
}
