using JsonLite.Masking;

namespace JsonLite.Findings;

/// <summary>What a report can ask about a failed check. Answering can mean running the check again.</summary>
internal interface IDiagnosis
{
    /// <summary>The cause behind most of the findings, or null for plain faults.</summary>
    Cause? FindCause(Masks masks);

    /// <summary>Whether the document is another thing altogether, so that its single faults say little.</summary>
    bool IsNothingLike();
}
