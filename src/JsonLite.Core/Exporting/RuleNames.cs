using JsonLite.Documents;
using JsonLite.Patterns;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Exporting;

/// <summary>Names a rule in a warning or a refusal.</summary>
internal static class RuleNames
{
    private const int LongestSpelling = 80;

    /// <summary>The subject of a sentence, such as <c>The rule "!uniqueItems"</c>.</summary>
    public static string Of(Rule rule)
    {
        var spelling = Prose.Shorten(SpellingOf(rule), LongestSpelling);
        return "The rule " + JsonText.Quote(spelling);
    }

    // Only the rules that some writer warns about or refuses are here.
    private static string SpellingOf(Rule rule) => rule switch
    {
        CustomRule custom => custom.Text,
        PatternRule { Pattern.Flavor: RegexFlavor.Python } python => $"regex:{python.Pattern.Text}",
        PatternRule { Pattern.Flavor: RegexFlavor.EcmaScript } ecmaScript => $"!pattern: {ecmaScript.Pattern.Text}",
        FormatRule format => format.Format.Name,
        DateTimeRule date => $"datetime:{date.Format.Text}",
        RefRule reference => $"!ref: {reference.Text}",
        MultipleOfRule multiple => $"!multipleOf: {multiple.Divisor}",
        UniqueRule => "!uniqueItems",
        UnorderedRule => "!unordered",
        ContainsRule { Max: SizeRule.Unbounded } => "minContains",
        ContainsRule => "maxContains",
        UnevaluatedRule unevaluated => unevaluated.Keyword,
        TypeRule or RangeRule => NumberTypeOf(rule),
        _ => throw UnknownRule.Error("The wording of export warnings", rule),
    };

    private static string NumberTypeOf(Rule rule) => RuleShapes.HasFloatsButNoIntegers(rule.Types) ? "float" : "int";
}
