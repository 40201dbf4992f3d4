using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Reporting;

/// <summary>Findings that are the same fault in different items.</summary>
/// <param name="Findings">In document order.</param>
/// <param name="Places">The number of places in the document where this fault could have been.</param>
internal sealed record FindingGroup(List<Finding> Findings, int Places)
{
    public static List<FindingGroup> Of(IReadOnlyList<Finding> findings)
    {
        if (findings.Count == 0)
        {
            return [];
        }

        var (shapes, counts) = Shapes(findings[0].At.Document);
        List<FindingGroup> groups = [];
        Dictionary<(int Shape, string? Key, bool IsItem, MismatchKind Kind, object? Rule), FindingGroup> known = [];
        foreach (var finding in findings)
        {
            var at = finding.At;
            var key = (shapes[at.Index], finding.Step?.Name, finding.Step is { Name: null }, finding.Kind, (object?)finding.Query ?? finding.Rule);
            if (!known.TryGetValue(key, out var group))
            {
                var place = finding.Step is null && at.HasKey ? at.Parent!.Value : at;
                groups.Add(known[key] = group = new FindingGroup([], finding.Step is { Name: null } ? 0 : counts[shapes[place.Index]]));
            }

            group.Findings.Add(finding);
        }

        return groups;
    }

    // Two values have the same shape when their paths differ in indices alone.
    private static (int[] Shapes, List<int> Counts) Shapes(Document document)
    {
        var shapes = new int[document.Root.Size];
        List<int> counts = [1];
        List<Dictionary<Node, int>?> children = [null];
        for (var index = 0; index < shapes.Length; index++)
        {
            foreach (var child in new Node(document, index).Children)
            {
                var known = children[shapes[index]] ??= new(KeyComparer.Instance);
                if (!known.TryGetValue(child, out var shape))
                {
                    known[child] = shape = counts.Count;
                    counts.Add(0);
                    children.Add(null);
                }

                counts[shapes[child.Index] = shape]++;
            }
        }

        return (shapes, counts);
    }
}
