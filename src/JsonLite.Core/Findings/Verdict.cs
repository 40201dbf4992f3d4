namespace JsonLite.Findings;

/// <summary>The outcome of any check, and all that a report needs to explain it.</summary>
/// <param name="Expectation">What follows "Expected response": <c>to match schema "order.jsd"</c>.</param>
/// <param name="Findings">What is wrong, all in one document. A check that passed has none.</param>
internal sealed record Verdict(string Expectation, IReadOnlyList<Finding> Findings)
{
    public bool Passed => MismatchCount == 0 && !HasFailingWarning;

    /// <summary>What is wrong outside the document, such as its response's status.</summary>
    public IReadOnlyList<Breach> Breaches { get; init; } = [];

    public int MismatchCount => Findings.Count + Breaches.Count;

    /// <summary>The reasons to doubt the check. They are never findings, so they cannot satisfy a negation.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Lines for the test's output that are worth reading after a pass, and are never a failure.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Whether a warning fails the check. The step, assertion or command that reports it sets this.</summary>
    public bool IsStrict { get; init; }

    /// <summary>What the report calls one finding.</summary>
    public string Noun { get; init; } = "mismatch";

    /// <summary>What follows "but" in the headline, where a count of findings would say less.</summary>
    public string? Outcome { get; init; }

    /// <summary>Whether only some paths of the document were checked.</summary>
    public bool IsPartial { get; init; }

    /// <summary>Looks into the findings for a report. A check that cannot be tried again has none.</summary>
    public IDiagnosis? Diagnosis { get; init; }

    /// <summary>Makes lines of advice. That can mean running a check again, so it waits for a report.</summary>
    public Func<IEnumerable<string>> Advice { get; init; } = () => [];

    /// <summary>Makes the lines to paste, which end the report.</summary>
    public Func<IEnumerable<string>> Offer { get; init; } = () => [];

    private bool HasFailingWarning => IsStrict && Warnings.Count > 0;

    /// <summary>Gives this verdict with further warnings. Without any, nothing is allocated.</summary>
    public Verdict WithWarnings(IReadOnlyList<Warning> further)
    {
        if (further.Count == 0)
        {
            return this;
        }

        return this with { Warnings = [.. Warnings, .. further] };
    }

    /// <summary>The findings in the order in which a reader of the document meets them.</summary>
    public IReadOnlyList<Finding> InDocumentOrder()
    {
        // Most checks find their faults in order, and there can be a million of them to sort.
        if (IsInDocumentOrder())
        {
            return Findings;
        }

        return [.. Findings.OrderBy(PlaceOf)];
    }

    private bool IsInDocumentOrder()
    {
        for (var index = 1; index < Findings.Count; index++)
        {
            var previous = PlaceOf(Findings[index - 1]);
            var current = PlaceOf(Findings[index]);
            if (previous.CompareTo(current) > 0)
            {
                return false;
            }
        }

        return true;
    }

    // What is missing from a value comes after all that is in it, and before the value that follows it.
    // Where two nested values end together, what is missing from the inner one comes first.
    private static (int Index, bool IsPresent, int InnerFirst) PlaceOf(Finding finding)
    {
        var at = finding.At;
        if (finding.IsAbsence)
        {
            var followingValue = at.Index + at.Size;
            return (followingValue, IsPresent: false, InnerFirst: -at.Index);
        }

        return (at.Index, IsPresent: true, InnerFirst: 0);
    }
}
