using JsonLite.Documents;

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
    public bool IsScalar => !IsQuoted && (Text is "true" or "false" or "null" || NumberSyntax.IsValid(Text));

    public Node Value => IsScalar ? Node.Parse(Text) : Node.FromText(Text);
}
