using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Interpolation;

namespace JsonLite.Http.Checks;

/// <summary>
/// A baseline file whose variables are filled in first. It is never updated, and gets no received file.
/// </summary>
/// <param name="Name">The file's name, as the user wrote it.</param>
/// <param name="Variables">The values to fill in.</param>
internal sealed record TemplateBaseline(string Name, Variables Variables) : IBaseline
{
    private const string HowToAccept = "A baseline with variables is never updated. If the change is meant, edit it.";

    public Verdict Compare(ISubject subject, DiffPlan plan, AcceptanceWriter offer, CheckContext context)
    {
        var origin = Origin.Baseline with { File = Name };
        var json = Variables.FillJson(TemplateFile.Read(origin, context).Text);
        var filled = DocumentReader.Read(json, origin, subject.Limits).Root;

        var baseline = new ExpectedJson(filled) { Title = $"baseline \"{Name}\"" };
        var verdict = baseline.Compare(subject, plan, offer, context);
        return verdict with { Advice = () => [.. verdict.Advice(), HowToAccept] };
    }
}
