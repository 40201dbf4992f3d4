using JsonLite.Diffing;

namespace JsonLite.Diagnosis.Offers;

/// <summary>
/// Runs a failed comparison again with wider options, for as long as that does not hold up the report.
/// </summary>
/// <param name="first">The comparison as the user ran it.</param>
internal sealed class Trials(Trial first)
{
    // Work is counted in values compared. This much takes a few seconds at worst.
    private const long MostWork = 5_000_000;
    private const int WorkPerFinding = 10;

    private long _work = (long)WorkPerFinding * first.Findings.Count;

    public Trial First => first;

    /// <summary>Whether there was no time left for a trial, so that something narrower may have been missed.</summary>
    public bool HaveRunOut { get; private set; }

    /// <summary>Whether another trial may start.</summary>
    public bool HaveTimeLeft => _work < MostWork;

    /// <returns>The trial, or null if it could not be run.</returns>
    public Trial? Run(Acceptance acceptance)
    {
        if (!HaveTimeLeft)
        {
            HaveRunOut = true;
            return null;
        }

        var original = first.Comparison;
        _work += (long)original.Baseline.Size + original.Actual.Size;
        try
        {
            return Run(acceptance, original with { Plan = acceptance.AddTo(original.Plan) });
        }
        catch (JsonLiteException)
        {
            // These options cannot be used here, as when they make two pairing keys the same.
            return null;
        }
    }

    private Trial Run(Acceptance acceptance, Comparison comparison)
    {
        var findings = comparison.Findings();
        _work += (long)WorkPerFinding * findings.Count;
        _work += comparison.Ids?.Work ?? 0;
        return new Trial(acceptance, comparison, findings);
    }
}
