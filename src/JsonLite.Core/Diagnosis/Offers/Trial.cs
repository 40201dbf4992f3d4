using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Diagnosis.Offers;

/// <summary>A comparison that was run again with wider options.</summary>
/// <param name="Acceptance">What was added to the user's options.</param>
/// <param name="Comparison">The comparison with those options.</param>
/// <param name="Findings">What still fails it.</param>
internal sealed record Trial(Acceptance Acceptance, Comparison Comparison, List<Finding> Findings)
{
    public bool Passes => Findings.Count == 0;

    public UuidLinks UuidLinks { get; } = new(Comparison);

    public IEnumerable<Finding> Differences => Findings.Where(finding => finding.IsDifference);

    /// <summary>The differences in which a string, number or boolean has become another of its type.</summary>
    /// <remarks>No looser way to compare mends a clash of ids, so those are left out.</remarks>
    public IEnumerable<Finding> Changes =>
        Findings.Where(finding => finding.Fault == FaultKind.ChangedValue && finding.IdClash is null);

    /// <summary>
    /// The path of a value of the document, with a wildcard for each index and each key that is an id.
    /// </summary>
    public string WildPathOf(Node value)
    {
        return Comparison.Ids?.PathWithWildcards(value) ?? PathText.Of(value, fold: true);
    }

    public string WildPathOf(Finding finding) => WildPathOf(finding.At) + finding.Step?.ToString(fold: true);
}
