using JsonLite.Diagnosis;
using JsonLite.Findings;
using JsonLite.Matching;

namespace JsonLite.Http.Checks;

/// <summary>Checks the values at some paths, each against its own rule, and leaves the rest unchecked.</summary>
/// <param name="Expectation">What follows "Expected response" in a failure.</param>
/// <param name="Rules">Each path with its rule.</param>
internal sealed record PathRulesCheck(string Expectation, IReadOnlyList<PathCheck> Rules) : ICheck
{
    public Verdict Run(ISubject subject, CheckContext context)
    {
        var root = subject.ReadJson();
        var findings = Rules.SelectMany(rule => rule.Run(root)).ToList();
        var verdict = new Verdict(Expectation, findings) { IsPartial = true };
        if (!verdict.Passed)
        {
            return verdict with { Diagnosis = FailedCheck.Of(root, findings, Rules) };
        }

        return verdict.WithWarnings([.. AbsenceDoubts.For(Rules, root), .. PartDoubts.For(Rules, root)]);
    }
}
