using JsonLite.Documents;

namespace JsonLite.Findings;

/// <summary>Why an id that may change cannot have the value that it has.</summary>
/// <param name="Place">The value or member of the document that it does not agree with.</param>
internal abstract record IdClash(Node Place)
{
    /// <summary>The baseline has one id in both places, and the document has two.</summary>
    public sealed record BrokenLink(Node Place) : IdClash(Place);

    /// <summary>The baseline has two ids in these places, and the document has one.</summary>
    public sealed record Merged(Node Place) : IdClash(Place);
}
