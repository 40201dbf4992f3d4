using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Diagnosis.Offers;

/// <summary>Proposes to let ids change consistently, if one that has changed stands in two or more places.</summary>
internal static class LinkedIds
{
    private const int MostPaths = 12;

    public static Acceptance? Propose(Trial trial)
    {
        var changes = trial.Changes.Where(CouldBeId).ToList();
        var byOldValue = changes.GroupBy(change => change.Other!.Value, ValueComparer.Instance);
        var linked = byOldValue.Where(IsLinkedId).SelectMany(places => places).ToList();

        // An id that nothing refers to goes with the others that have its key.
        var idKeys = linked.Select(KeyOf).Where(KeyWords.NamesAnId).ToHashSet();
        var places = linked.Union(changes.Where(change => idKeys.Contains(KeyOf(change))));
        var valuePaths = places.OrderBy(change => change.At.Index).Select(change => trial.WildPathOf(change.At));

        var paths = valuePaths.Concat(PathsOfKeys(trial, changes)).Except(trial.Acceptance.Ids).ToList();
        if (paths.Count == 0 || paths.Count > MostPaths)
        {
            return null;
        }

        return trial.Acceptance with { Ids = [.. trial.Acceptance.Ids, .. paths] };
    }

    private static bool CouldBeId(Finding change)
    {
        var isStringOrInteger = change.At.Is(JsonTypes.String | JsonTypes.Integer);
        return isStringOrInteger && !KeyWords.NameAnOutcome(change) && !KeyWords.NamesACount(KeyOf(change));
    }

    // A name or a price can stand in two places as well, so one of the places has to look like an id.
    private static bool IsLinkedId(IEnumerable<Finding> places) => places.Skip(1).Any() && places.Any(LooksLikeId);

    private static bool LooksLikeId(Finding change) => UuidLinks.IsUuid(change.At) || KeyWords.NamesAnId(KeyOf(change));

    private static string KeyOf(Finding change) => KeyWords.KeyOf(change.At);

    /// <summary>Where a key has gone that is a changed id too, the paths of its object and of that id.</summary>
    private static IEnumerable<string> PathsOfKeys(Trial trial, List<Finding> changes)
    {
        var changesByOldText = changes.Where(LooksLikeId).ToLookup(change => change.Other!.Value.Text);
        var removals = trial.Findings.Where(finding => finding.Fault == FaultKind.Removed);
        foreach (var removal in removals.Where(removal => removal.Step!.Value.IsKey))
        {
            var member = removal.Other!.Value;
            var objectPath = trial.WildPathOf(removal.At);
            var outside = changesByOldText[member.Name].Select(change => trial.WildPathOf(change.At));
            var inside = member.Children.Where(child => RepeatsKey(child, member));
            var paths = outside.Concat(inside.Select(child => $"{objectPath}.*{PathText.Key(child.Name)}"));
            foreach (var path in paths)
            {
                yield return objectPath;
                yield return path;
            }
        }
    }

    private static bool RepeatsKey(Node child, Node member)
    {
        var isId = child.HasKey && child.Is(JsonTypes.String | JsonTypes.Integer) && KeyWords.NamesAnId(child.Name);
        return isId && child.Text == member.Name;
    }
}
