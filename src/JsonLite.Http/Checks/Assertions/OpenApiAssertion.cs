using JsonLite.Findings;

namespace JsonLite.Http.Checks.Assertions;

/// <summary>Asserts that a response keeps to the OpenAPI description in a file.</summary>
internal sealed class OpenApiAssertion : Assertion
{
    private readonly string _description;

    public OpenApiAssertion(string description)
    {
        ArgumentException.ThrowIfNullOrEmpty(description);
        _description = description;
    }

    protected override string Expectation => "to match the OpenAPI description";

    protected override Verdict Check(GivenSubject subject, CheckContext context) =>
        OpenApiCheck.OfFile(_description, context).Run(subject, context);
}
