using JsonLite.Documents;

namespace JsonLite.Http;

/// <summary>One request and what came of it, whichever client sent it.</summary>
internal sealed record Exchange
{
    /// <summary>The codings that are decoded, as an Accept-Encoding header lists them.</summary>
    public const string DecodedCodings = "gzip, deflate, br";

    /// <summary>How messages refer to the body.</summary>
    public static Origin Origin { get; } = new("response");

    /// <summary>
    /// The first request, before any redirect. It is null if there was none, or if its client did not keep it.
    /// </summary>
    public Request? Request { get; init; }

    /// <summary>Where redirects led, if there were any.</summary>
    public Uri? RedirectedTo { get; init; }

    /// <summary>The method with which <see cref="RedirectedTo"/> was requested.</summary>
    public string? RedirectedAs { get; init; }

    /// <summary>The status code. It is null if no response came, and for a body that a feature file gives.</summary>
    public int? Status { get; init; }

    /// <summary>The words after the status code, such as "Not Found".</summary>
    public string Reason { get; init; } = "";

    /// <summary>The headers of the response and of its content.</summary>
    public IReadOnlyList<Header> Headers { get; init; } = [];

    /// <summary>The body, decompressed as far as it can be. A check takes it from <see cref="ReadBody"/>.</summary>
    public byte[] Body { get; init; } = [];

    /// <summary>A coding that is still on the body, such as "zstd", because it cannot be undone.</summary>
    public string? UndecodedCoding { get; init; }

    /// <summary>How long the request took, with its redirects and body. It is null unless a step sent it.</summary>
    public TimeSpan? Elapsed { get; init; }

    /// <summary>Whether the request went out a second time, because a connection was closed under it.</summary>
    public bool WasSentAgain { get; init; }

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

    /// <summary>Notes where a user's client ended up, if that is not where it was sent.</summary>
    public Exchange EndingAt(Uri lastUrl, string lastMethod, Request first)
    {
        if (lastUrl == first.Url && lastMethod == first.Method)
        {
            return this;
        }

        return this with { RedirectedTo = lastUrl, RedirectedAs = lastMethod };
    }

    /// <summary>Gives the whole, plain body, or throws.</summary>
    public byte[] ReadBody()
    {
        Complete();
        if (UndecodedCoding is not null)
        {
            throw new JsonLiteException(ExplainCoding());
        }

        return Body;
    }

    /// <summary>Says why a body that has an <see cref="UndecodedCoding"/> cannot be read, and what to change.</summary>
    public string ExplainCoding() =>
        $"The response has the Content-Encoding \"{UndecodedCoding}\", which JsonLite does not decode. "
        + $"Set the request header \"{Header.AcceptEncoding}\" to \"{DecodedCodings}\".";

    /// <summary>Parses the body, in the charset that the response declares.</summary>
    public Node ReadJson(JsonLimits limits)
    {
        var body = ReadBody();
        var encoding = Charsets.Require(this);
        return DocumentReader.Read(body, Origin, limits, encoding).Root;
    }
}
