using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Matching;
using JsonLite.Paths;

namespace JsonLite.Diagnosis;

/// <summary>A check that has found faults, in a form that can be tried again.</summary>
/// <param name="Root">The document that failed.</param>
/// <param name="Findings">Its faults.</param>
/// <param name="Retry">Runs the same check on another document.</param>
internal sealed record FailedCheck(Node Root, IReadOnlyList<Finding> Findings, Func<Node, List<Finding>> Retry)
    : IDiagnosis
{
    /// <summary>The rules of the check, each with its path. A comparison has none.</summary>
    public IReadOnlyList<PathCheck> Rules { get; private init; } = [];

    /// <summary>The rule and its path, if the check is just that, so that it can be given another path.</summary>
    public PathCheck? Aimed => Rules.Count == 1 ? Rules[0] : null;

    /// <summary>Whether the check is a comparison, which can be given a part as its document.</summary>
    public bool IsComparison => Rules.Count == 0;

    /// <summary>The values that the check is about.</summary>
    public PathQuery At => Aimed?.Path ?? PathQuery.Root;

    public static FailedCheck Of(Node root, IReadOnlyList<Finding> findings, IReadOnlyList<PathCheck> rules) =>
        new(root, findings, other => [.. rules.SelectMany(rule => rule.Run(other))]) { Rules = rules };

    /// <summary>Whether a cause that leaves so many faults accounts for more than half of the findings.</summary>
    public bool IsMostlyExplained(int faultsLeft) => faultsLeft * 2 < Findings.Count;

    public Cause? FindCause(Masks masks) => LikelyCause.Of(this, masks);

    public bool IsNothingLike() => Likeness.IsNothingLike(this);
}
