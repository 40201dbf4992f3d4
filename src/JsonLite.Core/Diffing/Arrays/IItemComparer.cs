using JsonLite.Diffing.Places;
using JsonLite.Documents;

namespace JsonLite.Diffing.Arrays;

/// <summary>All that the pairing of arrays needs to know of the differ.</summary>
internal interface IItemComparer
{
    /// <summary>How far apart two numbers may be and still count as the same.</summary>
    Number Tolerance { get; }

    /// <summary>Whether an item of the baseline and an item of the document count as the same.</summary>
    bool IsSame(Node old, Node now, PathState state);
}
