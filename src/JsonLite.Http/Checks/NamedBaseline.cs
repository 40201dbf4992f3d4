using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Findings;

namespace JsonLite.Http.Checks;

/// <summary>A baseline in one of the project's files. A failure leaves a received file, or updates it.</summary>
/// <param name="Name">The file's name, as the user wrote it.</param>
internal sealed record NamedBaseline(string Name) : IBaseline
{
    public Verdict Compare(ISubject subject, DiffPlan plan, AcceptanceWriter offer, CheckContext context)
    {
        // The subject is read before the masks are taken, because it can hold secrets that must not be saved.
        var actual = subject.ReadJson();
        var file = context.Files.Baseline(Name, context.Secrets.Masks) with
        {
            Limits = subject.Limits,
            ErrorResponse = subject.UnexpectedError,
        };
        return file.Check(actual, plan, offer);
    }
}
