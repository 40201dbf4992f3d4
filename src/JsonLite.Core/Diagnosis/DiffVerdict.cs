using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Diagnosis;

/// <summary>Runs a comparison, and adds the words for it: what was expected, and what would make it pass.</summary>
internal static class DiffVerdict
{
    /// <param name="comparison">What to compare.</param>
    /// <param name="title">How a headline refers to the baseline.</param>
    /// <param name="toCode">Writes the lines that a user of this step, assertion or command can paste.</param>
    public static Verdict ToVerdict(this Comparison comparison, string title, AcceptanceWriter toCode)
    {
        List<Finding> Retry(Node other) => (comparison with { Actual = other }).Findings();

        var findings = comparison.Findings();
        return new Verdict(Expectation(comparison.Plan, title), findings)
        {
            Noun = NounFor(findings, comparison.Plan),
            Warnings = DoubtsOf(comparison, findings),
            Diagnosis = new FailedCheck(comparison.Actual, findings, Retry),
            Advice = () => IdlePathHints.For(comparison),
            Offer = () => AcceptanceOffer.For(comparison, findings, toCode),
        };
    }

    private static List<Warning> DoubtsOf(Comparison comparison, List<Finding> findings)
    {
        if (findings.Count > 0 || comparison.Plan.Rules.Count == 0)
        {
            return [];
        }

        return AbsenceDoubts.For(comparison.Plan.Rules, comparison.Actual);
    }

    private static string Expectation(DiffPlan plan, string title)
    {
        var listed = plan.Listed;
        if (listed.Count == 0)
        {
            return $"to equal {title}";
        }

        var paths = QuotedPaths.List(listed);
        if (plan.OnlyIn.Count == 0)
        {
            return $"to differ from {title} exactly in {paths}";
        }

        return $"to differ from {title} only in {paths}";
    }

    private static string NounFor(List<Finding> findings, DiffPlan plan)
    {
        // A comparison can also find a broken rule, or a path that had to differ and does not.
        if (findings.Exists(finding => !finding.IsDifference))
        {
            return "mismatch";
        }

        if (plan.Listed.Count == 0)
        {
            return "difference";
        }

        return "other difference";
    }
}
