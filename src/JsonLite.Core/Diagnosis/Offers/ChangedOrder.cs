using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Diagnosis.Offers;

/// <summary>Finds the arrays whose items have changed places.</summary>
/// <remarks>
/// A new order can hide behind other changes, and they behind it. So this lets all the arrays with differences be in
/// any order, adds the looser values, and then takes back each array that turns out to make no difference.
/// </remarks>
internal static class ChangedOrder
{
    private const int MostPaths = 12;

    // An inner array is compared with its real partner only once the array around it is in any order.
    private const int MostRounds = 3;

    /// <returns>A trial with those arrays in any order, or null if there are none.</returns>
    public static Trial? Find(Trials trials)
    {
        var generous = WithAllSuspects(trials);
        if (generous is null)
        {
            return null;
        }

        var best = LooserValues.AddTo(generous, trials);
        foreach (var path in generous.Acceptance.Unordered)
        {
            best = Narrow(best, path, trials);
        }

        if (best.Acceptance.Unordered.Count == 0)
        {
            return null;
        }

        return best;
    }

    private static Trial? WithAllSuspects(Trials trials)
    {
        Trial? latest = null;
        for (var round = 0; round < MostRounds; round++)
        {
            var trial = latest ?? trials.First;
            var known = trial.Acceptance.Unordered;
            var newPaths = Suspects(trial).Select(trial.WildPathOf).Except(known);
            var suspects = newPaths.Take(MostPaths - known.Count).ToList();
            if (suspects.Count == 0)
            {
                break;
            }

            latest = trials.Run(trial.Acceptance with { Unordered = [.. known, .. suspects] });
            if (latest is null)
            {
                break;
            }
        }

        return latest;
    }

    /// <summary>The arrays in order that hold two or more differences, as any change of order gives.</summary>
    private static IEnumerable<Node> Suspects(Trial trial)
    {
        var plan = trial.Comparison.Plan;
        var freePaths = plan.Unordered.Concat(plan.PairBy.Select(key => key.Arrays));
        var alreadyFree = freePaths.SelectMany(path => path.Select(trial.Comparison.Actual).Found);

        var around = trial.Differences.SelectMany(difference => difference.At.SelfAndAncestors());
        var arrays = around.Where(value => value.Type == JsonTypes.Array).GroupBy(array => array);
        var withSeveral = arrays.Where(repeats => repeats.Count() > 1).Select(repeats => repeats.Key);
        return withSeveral.Except(alreadyFree).OrderBy(array => array.Index);
    }

    /// <summary>Drops a path that is not needed, and drops its wildcards if just one array needs it.</summary>
    private static Trial Narrow(Trial best, string path, Trials trials)
    {
        var without = Replace(best, path, replacements: [], trials);
        if (without is null)
        {
            return best;
        }

        if (without.Findings.Count <= best.Findings.Count)
        {
            return without;
        }

        var arrays = Suspects(without).Where(array => without.WildPathOf(array) == path).ToList();
        if (arrays.Count != 1 || PathText.Of(arrays[0]) == path)
        {
            return best;
        }

        var exact = Replace(best, path, [PathText.Of(arrays[0])], trials);
        if (exact is not null && exact.Findings.Count <= best.Findings.Count)
        {
            return exact;
        }

        return best;
    }

    private static Trial? Replace(Trial trial, string path, string[] replacements, Trials trials)
    {
        var others = trial.Acceptance.Unordered.Where(other => other != path);
        return trials.Run(trial.Acceptance with { Unordered = [.. others, .. replacements] });
    }
}
