namespace JsonLite.Sampling;

/// <summary>A piece of a regex, with the fewest and the most code points that it can match.</summary>
internal abstract class RegexPart(long minLength, long maxLength)
{
    /// <summary>A length or a count that has no limit. It is more than any string has.</summary>
    public const long Endless = int.MaxValue;

    /// <summary>A part for which no text is written, such as an anchor.</summary>
    public static RegexPart Nothing { get; } = new Sequence([]);

    public long MinLength { get; } = Math.Min(minLength, Endless);

    public long MaxLength { get; } = Math.Min(maxLength, Endless);

    /// <summary>One character, as in <c>a</c>, <c>\d</c> or <c>[a-z]</c>.</summary>
    public sealed class Character(CharacterSet set) : RegexPart(minLength: 1, maxLength: 1)
    {
        public CharacterSet Set => set;
    }

    /// <summary>Parts that follow each other, as in <c>ab</c>.</summary>
    public sealed class Sequence(RegexPart[] parts)
        : RegexPart(parts.Sum(part => part.MinLength), parts.Sum(part => part.MaxLength))
    {
        public RegexPart[] Parts => parts;
    }

    /// <summary>One of several parts, as in <c>a|b</c>.</summary>
    public sealed class Choice(RegexPart[] options)
        : RegexPart(options.Min(option => option.MinLength), options.Max(option => option.MaxLength))
    {
        public RegexPart[] Options => options;
    }

    /// <summary>A part with a quantifier, as in <c>a*</c> or <c>a{2,5}</c>.</summary>
    public sealed class Repeat(RegexPart body, long minCount, long maxCount)
        : RegexPart(body.MinLength * minCount, body.MaxLength * maxCount)
    {
        public RegexPart Body => body;

        public long MinCount => minCount;

        public long MaxCount => maxCount;
    }

    /// <summary>A group that captures its text, as in <c>(a)</c>.</summary>
    public sealed class Group(RegexPart body) : RegexPart(body.MinLength, body.MaxLength)
    {
        public RegexPart Body => body;
    }

    /// <summary>The text that an earlier group captured, as in <c>\1</c>.</summary>
    public sealed class Backreference(Group target) : RegexPart(target.MinLength, target.MaxLength)
    {
        public Group Target => target;
    }

    /// <summary>A demand on the text that later parts match, as in <c>(?=a)</c>.</summary>
    public sealed class Lookahead(RegexPart body) : RegexPart(minLength: 0, maxLength: 0)
    {
        public RegexPart Body => body;
    }
}
