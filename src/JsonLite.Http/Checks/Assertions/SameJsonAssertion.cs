using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>Asserts that a subject equals other JSON, apart from what the options allow.</summary>
internal sealed class SameJsonAssertion : Assertion
{
    private static readonly Origin OriginOfExpected = Origin.Baseline with { Role = ExpectedJson.Role };

    private readonly object? _expected;
    private readonly DiffOptions _options;

    /// <param name="expected">The other JSON, in any form that a subject can have.</param>
    /// <param name="options">What may differ.</param>
    public SameJsonAssertion(object? expected, DiffOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        _expected = expected;
        _options = options;
    }

    protected override string Expectation => "to equal the expected JSON";

    protected override Verdict Check(GivenSubject subject, CheckContext context)
    {
        var plan = DiffPlan.Of(_options);
        var expected = new GivenSubject(_expected, context)
        {
            Origin = OriginOfExpected,
            Variables = _options.ReadVariables(),
        };
        var baseline = new ExpectedJson(expected.WithLimitsIfSet(_options.Limits).ReadJson());
        var check = new BaselineCheck(baseline, plan, new OptionsOffer(_options).Write);
        return check.Run(subject.WithLimitsIfSet(_options.Limits), context);
    }
}
