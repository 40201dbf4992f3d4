using JsonLite.Diagnosis;
using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Http.Checks;

/// <summary>A baseline that the test itself holds. It has no file, so nothing is saved or updated.</summary>
internal sealed record ExpectedJson(Node Root) : IBaseline
{
    /// <summary>What a sentence calls such JSON.</summary>
    public const string Role = "expected JSON";

    /// <summary>How a headline refers to it.</summary>
    public string Title { get; init; } = $"the {Role}";

    public Verdict Compare(ISubject subject, DiffPlan plan, AcceptanceWriter offer, CheckContext context)
    {
        var comparison = new Comparison(Root, subject.ReadJson(), plan);
        return comparison.ToVerdict(Title, offer);
    }
}
