using System.Text;
using JsonLite.Http.Projects;
using RestSharp;

namespace JsonLite.Http.Receiving;

/// <summary>Makes an <see cref="Exchange"/> from what a client returns.</summary>
internal static class Exchanges
{
    /// <summary>Takes over a response from RestSharp, which has read its body already.</summary>
    public static Exchange From(RestResponse response, Settings settings)
    {
        // A response that a test builds by hand has only text.
        var body = response.RawBytes ?? Encoding.UTF8.GetBytes(response.Content ?? "");
        var request = SentRequests.Of(response);
        if (GotNoResponse(response, body))
        {
            return new Exchange { Request = request, Failure = NoResponse(response) };
        }

        var head = new Exchange
        {
            Request = request,
            Status = HasStatus(response) ? (int)response.StatusCode : null,
            Reason = response.StatusDescription ?? "",
            Headers = HeadersOf(response),
        };
        return head.WithBody(body, settings.Limits);
    }

    /// <summary>Takes over a response from HttpClient, and waits for its body until the time-out.</summary>
    public static Exchange From(HttpResponseMessage response, Settings settings)
    {
        using var timeout = new CancellationTokenSource(settings.Timeout);

        // The body is read on the thread pool, so that waiting cannot block a test runner's synchronisation context.
        var reading = Task.Run(() => HeadOf(response).WithBodyAsync(response.Content, settings.Limits, timeout.Token));
        var exchange = reading.GetAwaiter().GetResult();
        return exchange with { Request = SentRequests.Of(response.RequestMessage) };
    }

    /// <summary>Takes the status and headers of a response, and leaves its body unread.</summary>
    public static Exchange HeadOf(HttpResponseMessage response) => new()
    {
        Status = (int)response.StatusCode,
        Reason = response.ReasonPhrase ?? "",
        Headers = [.. Header.Of(response.Headers), .. Header.Of(response.Content.Headers)],
    };

    /// <summary>The sentence that says why a request got no response.</summary>
    /// <param name="error">What the client threw, if it threw.</param>
    /// <param name="summary">What to say if the error names no cause.</param>
    public static string NoResponse(Exception? error, string? summary = null)
    {
        var cause = CauseOf(error) ?? summary ?? "It was cancelled";
        return $"The request got no response: {cause.TrimEnd('.')}.";
    }

    private static string NoResponse(RestResponse response)
    {
        if (response.ResponseStatus == ResponseStatus.TimedOut)
        {
            return NoResponse(response.ErrorException, "It timed out");
        }

        return NoResponse(response.ErrorException, response.ErrorMessage);
    }

    private static string? CauseOf(Exception? error)
    {
        // These two say only that the client stopped waiting.
        if (error is TimeoutException or OperationCanceledException)
        {
            return null;
        }

        return error?.GetBaseException().Message;
    }

    // ResponseStatus.Error is no sign of this, because RestSharp also sets it for a status of 500.
    private static bool GotNoResponse(RestResponse response, byte[] body)
    {
        if (response.ResponseStatus is ResponseStatus.TimedOut or ResponseStatus.Aborted)
        {
            return true;
        }

        // A response that a test builds by hand may have a body and no status.
        return !HasStatus(response) && body.Length == 0;
    }

    private static bool HasStatus(RestResponse response) => response.StatusCode != 0;

    private static List<Header> HeadersOf(RestResponse response)
    {
        var ofResponse = response.Headers ?? [];
        var ofContent = response.ContentHeaders ?? [];
        return ofResponse.Concat(ofContent).Select(header => new Header(header.Name, header.Value)).ToList();
    }
}
