using JsonLite.Diffing.Ids;
using JsonLite.Diffing.Scalars;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;

namespace JsonLite.Diffing;

/// <summary>A document, the baseline to compare it with, and the plan that says what may differ.</summary>
internal sealed record Comparison(Node Baseline, Node Actual, DiffPlan Plan)
{
    // A second guess doubles the time of a failure, and only makes its report clearer.
    private const int MostValuesToGuessTwice = 20_000;

    // A copy may get other documents or another plan, so it must not inherit the match of ids.
    private Comparison(Comparison original)
    {
        Baseline = original.Baseline;
        Actual = original.Actual;
        Plan = original.Plan;
    }

    /// <summary>Which id became which, or null if the plan lets no ids change.</summary>
    public IdMatch? Ids => field ??= MatchIds();

    /// <summary>
    /// The document as the differ sees it. Where its ids have changed consistently, it has the baseline's.
    /// </summary>
    public Node ActualWithOldIds => Ids?.Renamed ?? Actual;

    /// <summary>
    /// Finds all that fails the comparison: the differences that are not listed, then the paths that had to differ and
    /// do not, and then the broken rules.
    /// </summary>
    /// <exception cref="JsonLiteException">A pairing key is missing or repeated.</exception>
    public List<Finding> Findings()
    {
        foreach (var key in Plan.PairBy)
        {
            key.Validate(Baseline, Plan.Leniency.Equality);
            key.Validate(Actual, Plan.Leniency.Equality);
        }

        var findings = Differences();
        if (Plan.ExactlyIn.Count > 0)
        {
            findings.AddRange(UnchangedPaths.Find(this));
        }

        foreach (var rule in Plan.Rules)
        {
            findings.AddRange(rule.Run(Actual));
        }

        return findings;
    }

    /// <summary>Finds the differences that would remain if these paths were listed in place of the plan's.</summary>
    public List<Finding> DifferencesOutside(IReadOnlyList<PathQuery> listed)
    {
        var other = this with { Plan = Plan with { OnlyIn = listed, ExactlyIn = [] } };
        return other.Differences();
    }

    /// <summary>Makes a differ for the baseline and <see cref="ActualWithOldIds"/>.</summary>
    public Differ CreateDiffer() => new(Ids?.Leniency ?? Plan.Leniency);

    /// <summary>The values that a path selects in the baseline, and then those in the document.</summary>
    public IReadOnlyList<Node> SelectInBoth(PathQuery path)
    {
        return [.. path.Select(Baseline).Found, .. path.Select(Actual).Found];
    }

    private List<Finding> Differences()
    {
        if (Ids is null)
        {
            return DifferencesFrom(Actual, Plan.Leniency);
        }

        return DifferencesUnder(Ids).ConvertAll(Ids.Restore);
    }

    private List<Finding> DifferencesUnder(IdMatch ids) => DifferencesFrom(ids.Renamed, ids.Leniency);

    private List<Finding> DifferencesFrom(Node actual, Leniency leniency)
    {
        return CallStack.WithRoom(() => new Differ(leniency).FindDifferences(Baseline, actual, Plan.StateAtRoot()));
    }

    private IdMatch? MatchIds()
    {
        if (Plan.ConsistentIds.Count == 0)
        {
            return null;
        }

        var byPlaces = MatchIds(Trust.Places);
        if (!byPlaces.IsGuess || byPlaces.GaveUp || Baseline.Size > MostValuesToGuessTwice)
        {
            return byPlaces;
        }

        // A reference to the wrong item is one fault. If it is trusted, two items seem to have swapped their content.
        IdMatch[] guesses = [byPlaces, MatchIds(Trust.Content)];
        return guesses.MinBy(guess => DifferencesUnder(guess).Count);
    }

    private IdMatch MatchIds(Trust trust)
    {
        return CallStack.WithRoom(() =>
            new IdMatch(Baseline, Actual, Plan.ConsistentIds, Plan.StateAtRoot(), new Differ(Plan.Leniency), trust));
    }
}
