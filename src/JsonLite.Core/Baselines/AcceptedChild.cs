using JsonLite.Diffing.Places;
using JsonLite.Documents;

namespace JsonLite.Baselines;

/// <summary>A member or item of the new baseline.</summary>
internal abstract record AcceptedChild
{
    /// <summary>A child that the old baseline has too. It keeps its comments, though its value may change.</summary>
    /// <param name="Old">The child in the old baseline.</param>
    /// <param name="New">The value that it has to accept.</param>
    /// <param name="State">What the user's paths say about it.</param>
    public sealed record Kept(Node Old, Node New, PathState State) : AcceptedChild;

    /// <summary>A child that only the document has.</summary>
    public sealed record Added(Node New) : AcceptedChild;
}
