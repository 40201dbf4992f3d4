using JsonLite.Diffing;
using JsonLite.Findings;
using JsonLite.Text;

namespace JsonLite.Diagnosis.Offers;

/// <summary>The end of a failed comparison's report: the narrowest code that would accept its differences.</summary>
internal static class AcceptanceOffer
{
    // The marked document needs most of a report's lines.
    private const int MostLinesOfCode = 26;
    private const int MostPathsToName = 5;

    /// <summary>Gives the lines of the offer, or none if nothing short was found to pass.</summary>
    public static IEnumerable<string> For(Comparison comparison, List<Finding> findings, AcceptanceWriter toCode)
    {
        var acceptance = Narrowest(comparison, findings);
        if (acceptance is null)
        {
            return [];
        }

        // Rules can need a line for each path, where bare paths share one.
        if (toCode(acceptance).Length > MostLinesOfCode)
        {
            acceptance = acceptance with { Paths = [.. acceptance.Paths.Select(path => path with { Rule = "" })] };
        }

        var code = toCode(acceptance);
        if (code.Length > MostLinesOfCode)
        {
            return [];
        }

        List<string> remarks = [.. Explanations(acceptance), .. Cautions(acceptance)];
        return [.. remarks, "To accept these differences:", .. code.Select(line => $"  {line}")];
    }

    // The marks show these as changed values, so the report says what has happened.
    private static IEnumerable<string> Explanations(Acceptance acceptance)
    {
        if (acceptance.Unordered.Count > 0)
        {
            yield return $"The items at {Name(acceptance.Unordered)} are in another order.";
        }

        if (acceptance.Tolerance is not null)
        {
            yield return "Some numbers differ only by rounding noise.";
        }
    }

    /// <summary>Finds options with which the comparison passes, and tries them.</summary>
    private static Acceptance? Narrowest(Comparison comparison, List<Finding> findings)
    {
        var trials = new Trials(new Trial(new Acceptance(), comparison, findings));

        // No option mends a broken rule, or makes a path differ that has to.
        var canBeAccepted = findings.Count > 0 && findings.TrueForAll(finding => finding.IsDifference);
        if (!canBeAccepted || !trials.HaveTimeLeft || comparison.Ids?.GaveUp == true)
        {
            return null;
        }

        var best = LooserValues.AddTo(trials.First, trials);
        var inAnyOrder = ChangedOrder.Find(trials);
        if (inAnyOrder is not null && inAnyOrder.Findings.Count <= best.Findings.Count)
        {
            best = inAnyOrder;
        }

        // An offer that was not thought through might ignore values when only their order has changed.
        if (trials.HaveRunOut && !best.Passes)
        {
            return null;
        }

        return PathsToList.AddTo(best, trials)?.Acceptance;
    }

    private static IEnumerable<string> Cautions(Acceptance acceptance)
    {
        var regressions = acceptance.Paths.Where(path => path.IsLikelyRegression).ToList();
        if (regressions.Count > 0)
        {
            yield return $"The change at {Name(regressions)} is probably a regression.";
        }

        var brokenLinks = regressions.FindAll(path => path.HasRule);
        if (brokenLinks.Count > 0)
        {
            yield return $"A rule at {Name(brokenLinks)} would stop checking which ids are the same.";
        }

        var ignored = regressions.Union(acceptance.Paths).Where(path => !path.HasRule).ToList();
        if (ignored.Count == 1)
        {
            yield return $"Ignoring {Name(ignored)} would stop checking that it is there, and what it holds.";
        }
        else if (ignored.Count > 1)
        {
            yield return $"Ignoring {Name(ignored)} would stop checking that they are there, and what they hold.";
        }
    }

    private static string Name(List<AcceptedPath> paths) => Name(paths.Select(path => path.Path));

    private static string Name(IEnumerable<string> paths) =>
        Prose.ShortList([.. paths.Select(path => $"\"{path}\"")], MostPathsToName);
}
