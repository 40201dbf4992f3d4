using JsonLite.Findings;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Habits;
using JsonLite.Http.OpenApi.Routing;
using JsonLite.Text;

namespace JsonLite.Http.OpenApi;

/// <summary>
/// Checks a response against a description. It finds the operation and the status, and then checks the headers, the
/// media type and the body.
/// </summary>
internal sealed class ResponseCheck(ApiDescription description, ActualResponse response)
{
    private readonly OperationFinder _finder = new(description, response);

    /// <summary>Whether any of the exemptions covers the response.</summary>
    public bool IsExempt(IReadOnlyList<Exemption> exemptions) => _finder.IsExempt(exemptions);

    /// <exception cref="SchemaException">A part of the description that the response needs is broken.</exception>
    public Verdict Run()
    {
        response.Exchange.Complete();
        var operation = _finder.Find();
        if (operation is null)
        {
            return new UndescribedRequest(description, response, _finder).ToVerdict();
        }

        var expectation = $"to match {operation.Title} in {description.Title}";
        var described = operation.ResponseFor(response.Status);
        if (described is null)
        {
            return UndescribedStatus(operation, expectation);
        }

        var body = new BodyCheck(expectation, described, description.Parts, response).Run();
        return HeaderChecks.AddTo(body, described, response);
    }

    private Verdict UndescribedStatus(Operation operation, string expectation)
    {
        var statuses = operation.Statuses;
        var described = statuses.Count == 0 ? "none" : Prose.List(statuses, "and");
        var message = $"{operation.Title} has no status {response.Status}. It describes {described}.";
        var breach = new Breach("status", MismatchKind.WrongValue, message, operation.ResponsesSource);
        return new Verdict(expectation, Findings: [])
        {
            Outcome = $"the status {response.Status} is not described",
            Breaches = [breach with { Details = response.Preview() }],
            Advice = StatusAdvice,
        };
    }

    private List<string> StatusAdvice()
    {
        if (response.Exchange.RedirectedTo is not null)
        {
            return ["The status is the one after the redirect. To check the redirect itself, do not follow it."];
        }

        return ExchangeHabits.OfStatus(response.Status)?.ToLines() ?? [];
    }
}
