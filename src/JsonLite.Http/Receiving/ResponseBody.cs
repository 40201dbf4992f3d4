using JsonLite.Documents;

namespace JsonLite.Http.Receiving;

/// <summary>
/// Gives an exchange its body, or else the reason why it cannot have one. Reading stops at the size limit, so that
/// neither an endless body nor a highly compressed one can fill the memory.
/// </summary>
internal static class ResponseBody
{
    /// <summary>Adds a body that has been received, and decompresses it as the headers say.</summary>
    public static Exchange WithBody(this Exchange exchange, byte[] body, JsonLimits limits)
    {
        try
        {
            return Decompression.Apply(exchange with { Body = body }, limits);
        }
        catch (JsonLiteException error)
        {
            return exchange with { Failure = error.Message };
        }
    }

    /// <summary>Receives a body and adds it. The content stays buffered, so that its owner can still read it.</summary>
    public static async Task<Exchange> WithBodyAsync(
        this Exchange exchange,
        HttpContent content,
        JsonLimits limits,
        CancellationToken cancellation)
    {
        try
        {
            await content.LoadIntoBufferAsync(limits.MaxBytes).WaitAsync(cancellation).ConfigureAwait(false);
            var body = await content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false);
            return exchange.WithBody(body, limits);
        }
        catch (Exception error) when (error is HttpRequestException
            or IOException
            or InvalidOperationException
            or InvalidDataException
            or OperationCanceledException)
        {
            return exchange with { Failure = Explain(error, limits) };
        }
    }

    private static string Explain(Exception error, JsonLimits limits) => error switch
    {
        HttpRequestException { HttpRequestError: HttpRequestError.ConfigurationLimitExceeded } =>
            InputBytes.TooLarge(Exchange.Origin, limits).Message,
        OperationCanceledException =>
            "The response's body did not end within the time-out.",
        ObjectDisposedException =>
            "The response has been disposed, so its body is gone. Check it before you dispose of it.",
        _ =>
            $"The response's body could not be read to its end: {error.GetBaseException().Message}",
    };
}
