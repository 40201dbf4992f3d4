using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Http.Checks;

/// <summary>Makes JSON of a header, a cookie or a body's text, so that a rule can check it.</summary>
internal static class TextValues
{
    /// <summary>It is a string, unless the rule takes no string and the text reads as a number or a boolean.</summary>
    public static Node For(Rule rule, string text)
    {
        var takesText = (rule.Types & JsonTypes.String) != 0;
        if (!takesText && JsonText.IsNumberOrBoolean(text))
        {
            return Node.Parse(text);
        }

        return Node.FromText(text);
    }

    /// <summary>What follows "but" in the headline, when a text that is there breaks the rule.</summary>
    public static string OutcomeOfFailure(Rule rule) => rule switch
    {
        EnumRule or AbsentRule => "it is not",
        OtherValueRule => "it is",
        PartRule { IsNegated: true } => "it does",
        _ => "it does not",
    };
}
