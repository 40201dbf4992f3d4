using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Diagnosis;

/// <summary>Finds the part of a document on which a failed check passes, such as an envelope's content.</summary>
internal static class PassingParts
{
    /// <param name="check">The check that failed.</param>
    /// <param name="attempt">The repairs that explain it. They show where the checked value really is.</param>
    public static PassingPart? Find(FailedCheck check, Attempt attempt)
    {
        var canBePointedElsewhere = check.Aimed is not null || check.IsComparison;
        if (attempt.FaultsLeft > 0 || !canBePointedElsewhere)
        {
            return null;
        }

        try
        {
            var part = Propose(check, attempt);
            return part is not null && Passes(check, part) ? part : null;
        }
        catch (JsonLiteException)
        {
            // What cannot be tried is not offered.
            return null;
        }
    }

    private static PassingPart? Propose(FailedCheck check, Attempt attempt)
    {
        var repaired = check.At.Select(attempt.Evidence.Root).Found;
        if (repaired.Count == 0)
        {
            return null;
        }

        var original = attempt.OriginalOf(repaired[0]);
        var isForSeveral = !check.At.Segments.All(segment => segment.NamesOneChild);
        if (isForSeveral)
        {
            return ForSeveral(check, [.. repaired.Select(attempt.OriginalOf)]);
        }

        if (original.Type == JsonTypes.String && repaired[0].Is(JsonTypes.Container))
        {
            return new PassingPart(PathText.Of(original), PartUse.AsJsonText);
        }

        if (check.IsComparison)
        {
            return new PassingPart(PathText.Of(original), PartUse.AsDocument);
        }

        return new PassingPart(PathForAllLike(original, check), PartUse.AsPath);
    }

    // The new path has only keys and [*]. It must not drop a filter, or leave out a value that the old one was for.
    private static PassingPart? ForSeveral(FailedCheck check, List<Node> values)
    {
        var selectors = check.At.Segments.SelectMany(segment => segment.Selectors);
        if (selectors.Any(selector => selector is Selector.Filter))
        {
            return null;
        }

        var path = PathText.Of(values[0], fold: true);
        var selected = PathQuery.Parse(path).Select(check.Root).Found.ToHashSet();
        if (!selected.IsSupersetOf(values))
        {
            return null;
        }

        return new PassingPart(path, PartUse.AsPath);
    }

    // The indices that the user chose stay. To name one item of a further list would leave the others unchecked.
    private static string PathForAllLike(Node value, FailedCheck check)
    {
        var selection = check.At.Select(check.Root);
        var reached = selection.Found.Concat(selection.Gaps.Select(gap => gap.Parent)).ToList();
        var start = value.SelfAndAncestors().FirstOrDefault(reached.Contains, check.Root);

        var belowStart = PathText.Of(value, fold: true)[PathText.Of(start, fold: true).Length..];
        return PathText.Of(start) + belowStart;
    }

    private static bool Passes(FailedCheck check, PassingPart part)
    {
        var path = PathQuery.Parse(part.Path);
        if (part.Use == PartUse.AsPath)
        {
            return (check.Aimed! with { Path = path }).Run(check.Root).Count == 0;
        }

        var value = path.Select(check.Root).Found[0];
        var document = Node.Parse(part.Use == PartUse.AsJsonText ? value.Text : JsonText.Compact(value));
        if (check.Aimed is not null)
        {
            return (check.Aimed with { Path = PathQuery.Root }).Run(document).Count == 0;
        }

        return check.Retry(document).Count == 0;
    }
}
