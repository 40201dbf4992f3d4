using System.Net;
using JsonLite.Http.Masking;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.Reporting;

namespace JsonLite.Http.OpenApi;

/// <summary>Gets the text of a description from an API.</summary>
/// <param name="get">Sends a GET request as the scenario would.</param>
/// <param name="secrets">What an error must not show.</param>
internal sealed class DescriptionFetcher(Func<Uri, Task<Exchange>> get, Secrets secrets)
{
    /// <exception cref="JsonLiteException">The answer is an error, or a web page.</exception>
    public async Task<byte[]> FetchAsync(Uri url)
    {
        var answer = await get(url).ConfigureAwait(false);
        if (answer.Failure is not null)
        {
            throw NotFetched(answer, [answer.Failure]);
        }

        if (answer.Status != (int)HttpStatusCode.OK)
        {
            throw NotFetched(answer, BodyPreview.Of(answer, secrets));
        }

        var body = answer.ReadBody();
        if (body.AsSpan().TrimStart(" \t\r\n"u8).StartsWith("<"u8))
        {
            const string Advice = "That is a web page. Name the JSON or YAML that it shows, such as /openapi/v1.json.";
            throw NotFetched(answer, [Advice]);
        }

        return body;
    }

    private JsonLiteException NotFetched(Exchange answer, IEnumerable<string> cause) =>
        new($"The {ApiDescription.Role} could not be fetched.")
        {
            Details = [.. new RequestText(answer, secrets).Summary(), .. cause],
        };
}
