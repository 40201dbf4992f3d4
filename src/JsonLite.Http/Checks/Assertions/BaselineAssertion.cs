using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>Asserts that a subject equals a baseline file, apart from what the options allow.</summary>
internal sealed class BaselineAssertion : Assertion
{
    private readonly string _baseline;
    private readonly DiffOptions _options;
    private readonly string _methodToOffer;

    /// <param name="baseline">The file's name.</param>
    /// <param name="options">What may differ.</param>
    /// <param name="methodToOffer">The caller's method that takes a baseline and the paths that may differ.</param>
    public BaselineAssertion(string baseline, DiffOptions options, string methodToOffer)
    {
        ArgumentNullException.ThrowIfNull(baseline);
        ArgumentNullException.ThrowIfNull(options);
        _baseline = baseline;
        _options = options;
        _methodToOffer = methodToOffer;
    }

    protected override string Expectation => "to match the baseline";

    protected override Verdict Check(GivenSubject subject, CheckContext context)
    {
        var plan = DiffPlan.Of(_options);
        var check = new BaselineCheck(new NamedBaseline(_baseline), plan, OfferFor(plan));
        return check.Run(subject.WithLimitsIfSet(_options.Limits), context);
    }

    // The method takes nothing but paths, so pasting it would lose any other option.
    private AcceptanceWriter OfferFor(DiffPlan plan)
    {
        var hasOnlyPaths = plan is { ExactlyIn: [], Unordered: [], PairBy: [], Tolerance.Sign: 0 };
        if (hasOnlyPaths)
        {
            return AsCall;
        }

        return Acceptance.AsOptions;
    }

    private string[] AsCall(Acceptance acceptance)
    {
        var arguments = string.Join(", ", acceptance.All.Prepend(_baseline).Select(JsonText.Quote));
        return [$".{_methodToOffer}({arguments})"];
    }
}
