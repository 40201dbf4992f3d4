using JsonLite.Bdd.Arguments;
using JsonLite.Documents;
using JsonLite.Interpolation;

namespace JsonLite.Bdd.Defined;

/// <summary>What a call gives a defined step for one of its placeholders.</summary>
/// <param name="Name">The placeholder's name, without its brackets.</param>
/// <param name="Text">What stands in its place.</param>
/// <param name="IsQuoted">Whether that stands in quotes.</param>
internal sealed record Argument(string Name, string Text, bool IsQuoted)
{
    /// <summary>
    /// Whether it is a number, true, false or null without quotes. That stays what it is where it lands without
    /// quotes, as in <c>{"count": &lt;count&gt;}</c>, since it can add nothing to the JSON around it.
    /// </summary>
    public bool IsScalar => !IsQuoted && (Text == "null" || JsonText.IsNumberOrBoolean(Text));

    /// <summary>
    /// The value of the variable, if the argument is one variable that holds a string. The text alone would not do,
    /// because a remembered Location also knows the URL that it is relative to.
    /// </summary>
    private Node? Source { get; init; }

    public Node Value
    {
        get
        {
            if (IsScalar)
            {
                return Node.Parse(Text);
            }

            return Source ?? Node.FromText(Text);
        }
    }

    public Argument Fill(Variables variables)
    {
        var alone = variables.Alone(Text);
        if (alone is null)
        {
            return this with { Text = Literals.FillQuoted(Text, variables) };
        }

        var filled = this with { Text = Variables.TextOf(alone.Value) };
        return alone.Value.Is(JsonTypes.String) ? filled with { Source = alone } : filled;
    }
}
