using System.Globalization;
using System.Security.Cryptography;
using JsonLite.Documents;
using JsonLite.Matching;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// Makes values that a server has not seen before. The sampler picks from a few plausible values, so its sample only
/// shows which of the rule's alternatives to take. Where that leaves room, a random value takes the sample's place.
/// </summary>
internal static class NewValues
{
    private const string Letters = "abcdefghijklmnopqrstuvwxyz";
    private const string LettersAndDigits = Letters + "0123456789";

    // This gives about 80 bits, and is still short enough for most user names.
    private const int TokenLength = 16;

    // A regex may repeat nothing but digits, of which it takes more to be as rare as a token.
    private const int ExtraLengthForRegex = 20;

    // A custom rule may turn down most values that its basis takes.
    private const int MostTries = 200;

    // An integer without bounds still fits a server's 32 bits.
    private const long WidthOfOpenRange = 1_000_000_000;
    private const double LargestExactInteger = 1L << 53;

    /// <exception cref="SchemaException">The sampler found no value for the rule.</exception>
    public static Node For(Rule rule, JsonLimits limits)
    {
        var sample = Node.Parse(Sampler.Sample(rule, Sampler.NewSeed(), template: null, limits));
        var alternative = AlternativeOf(rule, sample);
        for (var tries = 0; tries < MostTries; tries++)
        {
            var candidate = TryMakeRandom(alternative, sample);
            if (candidate is null)
            {
                break;
            }

            if (Matches(rule, candidate.Value))
            {
                return candidate.Value;
            }
        }

        return sample;
    }

    private static bool Matches(Rule rule, Node value) => new Matcher(value.Document).IsMatch(rule, value);

    // Code says nothing about what it wants, so a custom rule is known by its basis.
    private static Rule AlternativeOf(Rule rule, Node sample) => rule switch
    {
        AnyOfRule any => AlternativeOf(any.Alternatives.First(alternative => Matches(alternative, sample)), sample),
        CustomRule { Basis: not null } custom => AlternativeOf(custom.Basis, sample),
        _ => rule,
    };

    private static Node? TryMakeRandom(Rule rule, Node sample)
    {
        if (sample.Type == JsonTypes.Integer && rule is not EnumRule)
        {
            return TryMakeInteger(rule as RangeRule);
        }

        if (sample.Type != JsonTypes.String)
        {
            return null;
        }

        var text = TryMakeText(rule);
        return text is null ? null : Node.FromText(text);
    }

    // The other rules, such as "enum" and "date", have too few values to keep them from repeating.
    private static string? TryMakeText(Rule rule) => rule switch
    {
        FormatRule { Format.Name: "uuid" } => Guid.NewGuid().ToString(),
        FormatRule { Format.Name: "email" } => $"{Token()}@example.com",
        FormatRule { Format.Name: "url" } => $"https://example.com/{Token()}",
        TypeRule or CustomRule => Token(),
        SizeRule size => Token()[..Math.Min(size.Max, TokenLength)],
        PatternRule pattern => TextFor(RegexParser.Parse(pattern.Pattern)),
        _ => null,
    };

    // It starts with a letter, so that nothing takes it for a number.
    private static string Token()
    {
        var first = RandomNumberGenerator.GetString(Letters, length: 1);
        return first + RandomNumberGenerator.GetString(LettersAndDigits, TokenLength - 1);
    }

    private static string TextFor(RegexPart regex)
    {
        var shortest = regex.MinLength;
        if (regex.MaxLength == RegexPart.Endless)
        {
            shortest += ExtraLengthForRegex;
        }

        var dice = new Dice(Random.Shared.NextInt64());
        return new RegexWriter(dice, isWild: false).Write(regex, shortest, RegexPart.Endless);
    }

    private static Node? TryMakeInteger(RangeRule? range)
    {
        var min = range?.Min?.Value.ToDouble();
        var max = range?.Max?.Value.ToDouble();
        var lowest = Math.Ceiling(min ?? LowestBelow(max));
        var highest = Math.Floor(max ?? lowest + WidthOfOpenRange);
        lowest = Math.Max(lowest, -LargestExactInteger);
        highest = Math.Min(highest, LargestExactInteger);
        if (lowest > highest)
        {
            return null;
        }

        var value = Random.Shared.NextInt64((long)lowest, (long)highest + 1);
        return Node.Parse(value.ToString(CultureInfo.InvariantCulture));
    }

    // Without a minimum, the value is positive if it can be.
    private static double LowestBelow(double? max)
    {
        if (max is null or >= 1)
        {
            return 1;
        }

        return max.Value - WidthOfOpenRange;
    }
}
