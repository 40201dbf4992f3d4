using JsonLite.Diffing.Places;
using JsonLite.Diffing.Scalars;
using JsonLite.Documents;

namespace JsonLite.Diffing.Arrays;

/// <summary>All that the pairing of arrays needs to know of the differ.</summary>
internal interface IItemComparer
{
    /// <summary>Which scalars count as the same although they are not equal.</summary>
    Leniency Leniency { get; }

    /// <summary>Whether an item of the baseline and an item of the document count as the same.</summary>
    bool IsSame(Node old, Node now, PathState state);
}
