using JsonLite.Diffing;
using JsonLite.Diffing.Places;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Bdd.State;

/// <summary>How a scenario compares JSON. What a step sets here holds for the rest of the scenario.</summary>
internal sealed class ComparisonSettings
{
    /// <summary>The plan that each comparison starts from, before the paths that its own step lists.</summary>
    public DiffPlan Plan { get; private set; } = new();

    public void AddUnordered(IEnumerable<PathQuery> arrays) =>
        Plan = Plan with { Unordered = [.. Plan.Unordered, .. arrays] };

    /// <summary>Adds keys to pair items by. Each replaces an earlier key for the same path.</summary>
    public void AddPairingKeys(IReadOnlyList<PairingKey> keys)
    {
        var newPaths = keys.Select(key => key.Arrays.Text);
        var kept = Plan.PairBy.ExceptBy(newPaths, earlier => earlier.Arrays.Text);
        Plan = Plan with { PairBy = [.. kept, .. keys] };
    }

    public void SetTolerance(Number tolerance) => Plan = Plan with { Tolerance = tolerance };

    public void CompareTimesAsInstants() => Plan = Plan with { TimesAsInstants = true };

    /// <summary>Adds paths of ids. The ids correspond one to one over these and all earlier paths together.</summary>
    public void AddConsistentIds(IEnumerable<PathQuery> ids) =>
        Plan = Plan with { ConsistentIds = [.. Plan.ConsistentIds, .. ids] };
}
