namespace JsonLite.Diagnosis.Offers;

/// <summary>Adds each way of comparing values that explains some differences, and that ignores nothing.</summary>
internal static class LooserValues
{
    private static readonly Proposer[] Proposers = [RoundingNoise.Propose, SameInstants.Propose, LinkedIds.Propose];

    /// <returns>Wider options that are worth a trial, or null if there are none of this kind.</returns>
    private delegate Acceptance? Proposer(Trial trial);

    public static Trial AddTo(Trial start, Trials trials)
    {
        var best = AddEach(start, trials);

        // Ids can change which values are compared with which, and so bring more differences to light.
        if (best.Acceptance.Ids.Count > 0)
        {
            return AddEach(best, trials);
        }

        return best;
    }

    private static Trial AddEach(Trial start, Trials trials)
    {
        var best = start;
        foreach (var propose in Proposers)
        {
            var proposal = propose(best);
            if (proposal is null)
            {
                continue;
            }

            var trial = trials.Run(proposal);
            if (trial is not null && trial.Findings.Count < best.Findings.Count)
            {
                best = trial;
            }
        }

        return best;
    }
}
