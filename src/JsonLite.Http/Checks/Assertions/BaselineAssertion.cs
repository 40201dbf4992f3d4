using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>Asserts that a subject equals a baseline file, apart from what the options allow.</summary>
internal sealed class BaselineAssertion : Assertion
{
    private readonly string _baseline;
    private readonly DiffOptions _options;
    private readonly BaselineMethods _methods;

    /// <param name="baseline">The file's name.</param>
    /// <param name="options">What may differ.</param>
    /// <param name="methods">The caller's methods, for the call that a failure offers.</param>
    public BaselineAssertion(string baseline, DiffOptions options, BaselineMethods methods)
    {
        ArgumentNullException.ThrowIfNull(baseline);
        ArgumentNullException.ThrowIfNull(options);
        _baseline = baseline;
        _options = options;
        _methods = methods;
    }

    protected override string Expectation => "to match the baseline";

    protected override Verdict Check(GivenSubject subject, CheckContext context)
    {
        var check = new BaselineCheck(ReadBaseline(), DiffPlan.Of(_options), WriteOffer);
        return check.Run(subject.WithLimitsIfSet(_options.Limits), context);
    }

    private IBaseline ReadBaseline()
    {
        var variables = _options.ReadVariables();
        if (variables is null)
        {
            return new NamedBaseline(_baseline);
        }

        return new TemplateBaseline(_baseline, variables);
    }

    private string[] WriteOffer(Acceptance acceptance)
    {
        // A whole call would lose any option that was given, other than the paths.
        var offer = new OptionsOffer(_options);
        if (!HasOnlyPaths(_options))
        {
            return offer.Write(acceptance);
        }

        if (!acceptance.HasOnlyBarePaths)
        {
            return [$".{_methods.WithOptions}({JsonText.Quote(_baseline)}, {offer.WriteWhole(acceptance)})"];
        }

        var paths = _options.OnlyIn.Concat(acceptance.Paths.Select(path => path.Path));
        var arguments = string.Join(", ", paths.Prepend(_baseline).Select(JsonText.Quote));
        return [$".{_methods.WithPaths}({arguments})"];
    }

    private static bool HasOnlyPaths(DiffOptions options)
    {
        var pairsInOrder = options is { Unordered: [], PairBy.Count: 0 };
        var comparesExactly = options is { Tolerance: 0, TimesAsInstants: false, ConsistentIds: [] };
        var asksNothingMore = options is { ExactlyIn: [], Rules.Count: 0, Variables.Count: 0 };
        return pairsInOrder && comparesExactly && asksNothingMore;
    }
}
