using System.Text.Json;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite;

/// <summary>What a custom rule is asked about.</summary>
public sealed class RuleContext
{
    internal RuleContext(Node node, string? argument)
    {
        Value = node.ToElement();
        Path = PathText.Of(node);
        Argument = argument;
    }

    /// <summary>The value to check.</summary>
    public JsonElement Value { get; }

    /// <summary>Where the value is, such as <c>$.address.zip</c>.</summary>
    public string Path { get; }

    /// <summary>The text after the colon, such as <c>DE</c> in <c>postcode:DE</c>, or null if there is none.</summary>
    public string? Argument { get; }
}
