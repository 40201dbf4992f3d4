using System.Text.RegularExpressions;
using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;

namespace JsonLite.Dialects;

/// <summary>Makes the rules that several dialects have and whose arguments can be wrong.</summary>
internal static class CheckedRules
{
    public static PatternRule Pattern(SourcePosition source, string text, RegexFlavor flavor) =>
        Compile(source, text, flavor, asWritten: text);

    /// <summary>Reads a regex of JSON Schema, with the quirks that other validators let through.</summary>
    public static PatternRule JsonSchemaPattern(SourcePosition source, string text)
    {
        try
        {
            return new PatternRule(source, new Pattern(text, RegexFlavor.EcmaScript));
        }
        catch (ArgumentException)
        {
            return Compile(source, RegexQuirks.Respell(text), RegexFlavor.EcmaScript, asWritten: text);
        }
    }

    /// <summary>The regex that a key of <c>patternProperties</c> spells.</summary>
    public static PatternRule KeyPattern(Node member) => JsonSchemaPattern(member.KeySource, member.Name);

    public static RangeRule Range(SourcePosition source, JsonTypes types, Bound? min, Bound? max)
    {
        if (min is not null && max is not null && min.Value > max.Value)
        {
            throw new SchemaException(
                max.Source, $"The minimum {min.Text} is greater than the maximum {max.Text}, so nothing can match.");
        }

        return new RangeRule(source, types, min, max);
    }

    public static MultipleOfRule MultipleOf(Keyword keyword)
    {
        var divisor = keyword.AsBound().Value;
        if (divisor.Sign <= 0)
        {
            throw keyword.Wrong("a number above 0");
        }

        return new MultipleOfRule(keyword.Source, divisor);
    }

    private static PatternRule Compile(SourcePosition source, string text, RegexFlavor flavor, string asWritten)
    {
        try
        {
            return new PatternRule(source, new Pattern(text, flavor));
        }
        catch (ArgumentException error)
        {
            // .NET's message starts with our translation of the pattern, which the user never wrote.
            var cause = Regex.Replace(error.Message, @"^.*' at offset \d+\. ", "", RegexOptions.Singleline);
            throw new SchemaException(
                source, $"The regex {JsonText.Quote(asWritten)} is not valid: {JsonText.Printable(cause)}");
        }
    }
}
