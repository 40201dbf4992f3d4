using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Patterns;

namespace JsonLite.Diagnosis.Offers;

/// <summary>
/// Lists the paths of the differences that nothing narrower explains, each with a rule if there is one.
/// </summary>
internal static class PathsToList
{
    private const int MostPaths = 40;

    /// <returns>A trial that passes, or null if no short list of paths would do.</returns>
    public static Trial? AddTo(Trial trial, Trials trials)
    {
        if (trial.Passes)
        {
            return trial;
        }

        // A wildcard can change how items pair, so it does not always pass where the exact paths do.
        var byWildPath = trial.Differences.GroupBy(trial.WildPathOf);
        var withWildcards = byWildPath.Select(group => Accept(PathOfAll(group, trial), [.. group], trial));
        var byExactPath = trial.Differences.GroupBy(difference => ExactPath(difference, trial));
        var exact = byExactPath.Select(group => Accept(group.Key, [.. group], trial));
        return TryPaths(withWildcards, trial, trials) ?? TryPaths(exact, trial, trials);
    }

    private static Trial? TryPaths(IEnumerable<AcceptedPath> paths, Trial trial, Trials trials)
    {
        var first = paths.Take(MostPaths + 1).ToList();
        if (first.Count > MostPaths || first.Exists(path => path.Path == PathQuery.Root.Text))
        {
            return null;
        }

        var narrowestFirst = first.OrderBy(path => path.IsLikelyRegression).ThenBy(path => !path.HasRule);
        var withPaths = trials.Run(trial.Acceptance with { Paths = [.. narrowestFirst] });
        if (withPaths is null || !withPaths.Passes)
        {
            return null;
        }

        return withPaths;
    }

    // A difference that is the only one of its kind needs no wildcard, unless its path has a key that changes.
    private static string PathOfAll(IGrouping<string, Finding> alike, Trial trial)
    {
        var first = alike.First();
        var isOnlyOne = alike.Count() == 1;
        if (isOnlyOne && ExactPath(first, trial) == first.Path())
        {
            return first.Path();
        }

        return alike.Key;
    }

    // A path names a key that is an id as the baseline has it.
    private static string ExactPath(Finding difference, Trial trial)
    {
        var withOldIds = trial.Comparison.ActualWithOldIds.Document;
        return difference.MovedTo(new Node(withOldIds, difference.At.Index)).Path();
    }

    private static AcceptedPath Accept(string path, List<Finding> differences, Trial trial)
    {
        if (differences.Exists(BreaksClients))
        {
            return new AcceptedPath(path, Rule: "", IsLikelyRegression: true);
        }

        var breaksLink = differences.Exists(difference => BreaksLink(difference, trial));
        var format = TextFormat.All.FirstOrDefault(format => differences.TrueForAll(change => Keeps(format, change)));
        if (format is not null && Holds(path, format, trial.Comparison))
        {
            return new AcceptedPath(path, format.Name, IsLikelyRegression: breaksLink);
        }

        var isLikelyRegression = breaksLink || KeyWords.NameAnOutcome(differences[0]);
        return new AcceptedPath(path, Rule: "", isLikelyRegression);
    }

    // A value that changes on every run still keeps its type and its offset. It may well be null now and then.
    private static bool BreaksClients(Finding difference)
    {
        if (difference.Fault == FaultKind.ChangedType)
        {
            return difference.Other!.Value.Type != JsonTypes.Null && difference.At.Type != JsonTypes.Null;
        }

        if (difference.Fault == FaultKind.ChangedValue)
        {
            return Instant.HasLostOffset(difference.Other!.Value, difference.At);
        }

        return false;
    }

    private static bool BreaksLink(Finding difference, Trial trial)
    {
        return difference.IdClash is not null || trial.UuidLinks.AreBrokenBy(difference);
    }

    private static bool Keeps(TextFormat format, Finding difference)
    {
        if (difference.Fault != FaultKind.ChangedValue || difference.At.Type != JsonTypes.String)
        {
            return false;
        }

        return format.Pattern.IsMatch(difference.Other!.Value.Utf8) && format.Pattern.IsMatch(difference.At.Utf8);
    }

    // A wildcard also selects values that have not changed, and one of those may be null or missing.
    private static bool Holds(string path, TextFormat format, Comparison comparison)
    {
        return DiffPlan.ParseRule(path, format.Name).Run(comparison.Actual).Count == 0;
    }
}
