using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Findings;

namespace JsonLite.Http.Checks;

/// <summary>The JSON that a subject is compared with.</summary>
internal interface IBaseline
{
    /// <param name="subject">The new JSON.</param>
    /// <param name="plan">What may differ.</param>
    /// <param name="offer">Writes the step or call that would accept the differences.</param>
    /// <param name="context">The project's files and secrets.</param>
    Verdict Compare(ISubject subject, DiffPlan plan, AcceptanceWriter offer, CheckContext context);
}
