using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>
/// A variable that was filled in between the quotes of a path. In <c>[?@.id == '${id}']</c> the quotes say nothing of
/// the id's type, so the variable is compared as text with text, and without its quotes with anything else.
/// </summary>
/// <param name="Start">The position in the filled path just after the opening quote.</param>
/// <param name="Text">The variable's value as text.</param>
/// <param name="Value">The variable's value.</param>
internal sealed record QuotedVariable(int Start, string Text, Node Value)
{
    /// <summary>The value without quotes. Text, as from a header, may spell a number or boolean.</summary>
    public Node Unquoted
    {
        get
        {
            if (JsonText.IsNumberOrBoolean(Text))
            {
                return Node.Parse(Text);
            }

            return Value;
        }
    }
}
