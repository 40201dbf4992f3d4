using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Diagnosis.Offers;

/// <summary>
/// What to add to the options of a failed comparison so that it passes, from the narrowest to the widest.
/// </summary>
internal sealed record Acceptance
{
    /// <summary>The paths of the arrays to compare in any order.</summary>
    public IReadOnlyList<string> Unordered { get; init; } = [];

    /// <summary>The tolerance to use in place of the present one, if that has to change.</summary>
    public Number? Tolerance { get; init; }

    public bool TimesAsInstants { get; init; }

    /// <summary>The paths of the ids that may change consistently.</summary>
    public IReadOnlyList<string> Ids { get; init; } = [];

    /// <summary>The paths that may differ.</summary>
    public IReadOnlyList<AcceptedPath> Paths { get; init; } = [];

    public IEnumerable<AcceptedPath> PathsWithRules => Paths.Where(path => path.HasRule);

    public bool HasRules => PathsWithRules.Any();

    public bool HasOnlyBarePaths =>
        this is { Unordered: [], Tolerance: null, TimesAsInstants: false, Ids: [] } && !HasRules;

    public DiffPlan AddTo(DiffPlan plan)
    {
        var widened = plan with
        {
            Unordered = [.. plan.Unordered, .. Unordered.Select(PathQuery.Parse)],
            Tolerance = Tolerance ?? plan.Tolerance,
            TimesAsInstants = plan.TimesAsInstants || TimesAsInstants,
            ConsistentIds = [.. plan.ConsistentIds, .. Ids.Select(PathQuery.Parse)],
            Rules = [.. plan.Rules, .. PathsWithRules.Select(path => DiffPlan.ParseRule(path.Path, path.Rule))],
        };

        // A step that says "exactly in" says it of all its paths, which is the harder test.
        var added = Paths.Select(path => PathQuery.Parse(path.Path));
        if (plan.ExactlyIn.Count > 0 && plan.OnlyIn.Count == 0)
        {
            return widened with { ExactlyIn = [.. plan.ExactlyIn, .. added] };
        }

        return widened with { OnlyIn = [.. plan.OnlyIn, .. added] };
    }
}
