using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Findings;

namespace JsonLite.Http.Checks;

/// <summary>Compares a subject with a baseline.</summary>
/// <param name="Baseline">A file, or JSON that the test holds.</param>
/// <param name="Plan">What may differ.</param>
/// <param name="Offer">Writes the step or call that would accept the differences.</param>
internal sealed record BaselineCheck(IBaseline Baseline, DiffPlan Plan, AcceptanceWriter Offer) : ICheck
{
    public Verdict Run(ISubject subject, CheckContext context) => Baseline.Compare(subject, Plan, Offer, context);
}
