using JsonLite.Diagnosis.Causes;
using JsonLite.Diagnosis.Repairs;
using JsonLite.Documents;

namespace JsonLite.Diagnosis;

/// <summary>A check as it turns out once some suspected causes have been undone.</summary>
/// <param name="Evidence">The repaired document, and the faults that are left in it.</param>
/// <param name="Stories">The causes that have been undone, in that order.</param>
/// <param name="Repairs">The copies that led from the original document to this one.</param>
internal sealed record Attempt(Evidence Evidence, IReadOnlyList<Story> Stories, IReadOnlyList<RepairedDocument> Repairs)
{
    /// <summary>The explanations that the stories came from.</summary>
    public IReadOnlyList<Explanation> Used { get; init; } = [];

    public int FaultsLeft => Evidence.Findings.Count;

    /// <summary>The value of the original document behind one of the repaired document.</summary>
    public Node OriginalOf(Node value)
    {
        var original = value;
        foreach (var copy in Repairs.Reverse())
        {
            original = copy.SourceOf(original);
        }

        return original;
    }
}
