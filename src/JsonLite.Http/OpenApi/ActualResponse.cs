using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Http.Reporting;

namespace JsonLite.Http.OpenApi;

/// <summary>A response to hold against a description.</summary>
/// <param name="Exchange">The request and its response.</param>
/// <param name="Secrets">What a failure must not show.</param>
/// <param name="ReadJson">Parses the body, or throws. A scenario keeps the result for its other steps.</param>
internal sealed record ActualResponse(Exchange Exchange, Secrets Secrets, Func<Node> ReadJson)
{
    public Request Request { get; } = RequestOf(Exchange);

    /// <summary>The status, or 0 if no response came.</summary>
    public int Status => Exchange.Status ?? 0;

    /// <summary>The base URL of the request. Its path counts as one of a server.</summary>
    public Uri? BaseUrl { get; init; }

    /// <summary>Whether there was a body, which a recording has left out.</summary>
    public bool IsBodyUnknown { get; init; }

    /// <summary>The server's own words or the start of the body, masked.</summary>
    public List<string> Preview()
    {
        if (IsBodyUnknown)
        {
            return [];
        }

        return [.. BodyPreview.Of(Exchange, Secrets)];
    }

    private static Request RequestOf(Exchange exchange)
    {
        if (exchange.Status is null && exchange.Failure is null)
        {
            throw NotOverHttp();
        }

        return exchange.Request ?? throw new JsonLiteException(
            "This response does not know its request, so its operation cannot be found. "
            + "Set its RequestMessage, or check a response that a client has returned.");
    }

    /// <summary>The error for JSON that has no request and no status.</summary>
    public static JsonLiteException NotOverHttp() => new(
        "An OpenAPI description needs a whole HTTP response, with its request and status. "
        + "To check JSON alone, name one of its schemas, such as \"api.yaml#/components/schemas/Order\".");
}
