using JsonLite.Documents;
using JsonLite.Http.Masking;
using JsonLite.Reporting;

namespace JsonLite.Http.Reporting;

/// <summary>What steps and assertions both say about a response.</summary>
internal static class Failures
{
    /// <summary>A report with the request line and the masks.</summary>
    public static Report ReportFor(Exchange? exchange, Secrets secrets) =>
        new() { Subject = "response", Masks = secrets.Masks, Context = exchange is null ? [] : [.. new RequestText(exchange, secrets).Summary()] };

    /// <summary>The response's JSON. If it is none, the error shows what it is instead.</summary>
    public static Node ReadJson(Exchange exchange, Secrets secrets, JsonLimits limits)
    {
        try
        {
            var root = exchange.ReadJson(limits);
            secrets.Collect(root);
            return root;
        }
        catch (JsonLiteException error) when (exchange.Failure is null)
        {
            throw new JsonLiteException(error.Message) { Details = [.. BodyPreview.Of(exchange, secrets)] };
        }
    }
}
