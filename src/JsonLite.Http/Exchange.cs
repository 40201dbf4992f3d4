using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>One request and what came of it, whichever client sent it.</summary>
internal sealed record Exchange
{
    /// <summary>How messages refer to the body.</summary>
    public static Origin Origin { get; } = new("response");

    /// <summary>
    /// The first request, before any redirect. It is null if there was none, or if its client did not keep it.
    /// </summary>
    public Request? Request { get; init; }

    /// <summary>Where redirects led, if there were any.</summary>
    public Uri? RedirectedTo { get; init; }

    /// <summary>The status code. It is null if no response came, and for a body that a feature file gives.</summary>
    public int? Status { get; init; }

    /// <summary>The words after the status code, such as "Not Found".</summary>
    public string Reason { get; init; } = "";

    /// <summary>The headers of the response and of its content.</summary>
    public IReadOnlyList<Header> Headers { get; init; } = [];

    /// <summary>The body of the response, already decompressed.</summary>
    public byte[] Body { get; init; } = [];

    /// <summary>A sentence that says why there is no response, or no whole body. It is null if all came.</summary>
    public string? Failure { get; init; }

    /// <summary>The status as a report shows it, such as "404 Not Found".</summary>
    public string StatusText => $"{Status} {Reason}".TrimEnd();

    /// <summary>
    /// Returns this exchange if its whole response came. Otherwise it throws, so that not even a negated check passes.
    /// </summary>
    public Exchange Complete()
    {
        if (Failure is not null)
        {
            throw new JsonLiteException(Failure);
        }

        return this;
    }

    /// <summary>Parses the body, in the charset that the response declares.</summary>
    public Node ReadJson(JsonLimits limits)
    {
        var body = Complete().Body;
        var encoding = Charsets.Require(this);
        return DocumentReader.Read(body, Origin, limits, encoding).Root;
    }
}
