using JsonLite.Diagnosis.Causes;
using JsonLite.Documents;

namespace JsonLite.Diagnosis;

/// <summary>
/// Finds a cause that is real although undoing it leaves many faults, because it had hidden them. An envelope is one
/// finding, however many ids have changed inside it.
/// </summary>
internal static class HiddenFaults
{
    public static Attempt? FindCause(FailedCheck check, CauseSearch search)
    {
        if (check.IsComparison)
        {
            var renamed = search.Undo(NamingStyle.Suspect);
            if (renamed is not null && ExplainsMost(renamed, check))
            {
                return renamed;
            }
        }

        var unwrapped = search.Undo(Envelope.Suspect);
        if (unwrapped is null || !ExplainsMost(unwrapped, check))
        {
            return null;
        }

        // Another value can have the same keys or type by chance, so what is in it has to be evidence too.
        var isTheExpectedValue = HalfOfItemsPass(unwrapped) || (check.IsComparison && HalfOfValuesAreSame(unwrapped));
        return isTheExpectedValue ? unwrapped : null;
    }

    private static bool ExplainsMost(Attempt attempt, FailedCheck check)
    {
        var repaired = attempt.Stories[0].Repair.Touched.ToHashSet();
        var faultsElsewhere = FaultyValues(attempt).Count(value => !value.SelfAndAncestors().Any(repaired.Contains));
        return check.IsMostlyExplained(faultsElsewhere);
    }

    private static bool HalfOfItemsPass(Attempt unwrapped)
    {
        var faulty = FaultyValues(unwrapped).SelectMany(value => value.SelfAndAncestors()).ToHashSet();
        var lists = Contents(unwrapped).Where(content => content.Type == JsonTypes.Array);
        var items = lists.SelectMany(list => list.Children).ToList();
        var faultyItems = items.Count(faulty.Contains);
        return faultyItems > 0 && faultyItems * 2 <= items.Count;
    }

    private static bool HalfOfValuesAreSame(Attempt unwrapped)
    {
        var values = Contents(unwrapped).SelectMany(content => content.SelfAndDescendants());
        var scalars = values.Count(value => !value.Is(JsonTypes.Container));
        return unwrapped.FaultsLeft * 2 <= scalars;
    }

    private static IEnumerable<Node> Contents(Attempt unwrapped) => unwrapped.Stories[0].Repair.Placed;

    private static IEnumerable<Node> FaultyValues(Attempt attempt)
    {
        return attempt.Evidence.Findings.Select(finding => attempt.OriginalOf(finding.At));
    }
}
