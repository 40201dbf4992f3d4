using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Reporting;

/// <summary>Findings that are the same fault in different items, such as a wrong <c>$.items[*].price</c>.</summary>
/// <param name="Findings">The findings, in document order.</param>
/// <param name="Places">The number of places in the document where this fault could have been.</param>
internal sealed record FindingGroup(List<Finding> Findings, int Places)
{
    public Finding First => Findings[0];

    /// <summary>An array can lack any number of items, so <see cref="Places"/> says nothing of those.</summary>
    public bool IsOfMissingItems => IsMissingItem(First);

    public static FindingGroup Alone(Finding finding) => new([finding], Places: 1);

    /// <summary>Groups the findings of one document. The groups are in the order of their first findings.</summary>
    public static List<FindingGroup> Of(IReadOnlyList<Finding> findings)
    {
        if (findings.Count == 0)
        {
            return [];
        }

        var shapes = new PathShapes(findings[0].At.Document);
        List<FindingGroup> groups = [];
        Dictionary<Likeness, FindingGroup> byLikeness = [];
        foreach (var finding in findings)
        {
            var likeness = LikenessOf(finding, shapes);
            if (!byLikeness.TryGetValue(likeness, out var group))
            {
                group = new FindingGroup([], shapes.CountLike(PlaceOf(finding)));
                byLikeness[likeness] = group;
                groups.Add(group);
            }

            group.Findings.Add(finding);
        }

        return groups;
    }

    private static Likeness LikenessOf(Finding finding, PathShapes shapes) => new(
        Shape: shapes.Of(finding.At),
        MissingKey: finding.Step?.Name,
        IsMissingItem: IsMissingItem(finding),
        Kind: finding.Kind,
        Expectation: (object?)finding.Query ?? finding.Rule);

    private static bool IsMissingItem(Finding finding) => finding.Step is { IsKey: false };

    // A fault at a key could have been in each object like the one that holds it, even in those without that key.
    private static Node PlaceOf(Finding finding)
    {
        if (finding.IsAbsence || !finding.At.HasKey)
        {
            return finding.At;
        }

        return finding.At.Parent!.Value;
    }

    /// <summary>All that two findings must share to be in one group.</summary>
    private readonly record struct Likeness(
        int Shape, string? MissingKey, bool IsMissingItem, MismatchKind Kind, object? Expectation);
}
