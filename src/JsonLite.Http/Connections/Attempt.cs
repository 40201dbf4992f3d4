namespace JsonLite.Http.Connections;

/// <summary>One try to send a request. Its connection notes here how far it got.</summary>
internal sealed class Attempt(string method)
{
    private static readonly AsyncLocal<Attempt?> Running = new();

    /// <summary>The attempt whose request is being written. .NET gives a connection no other way to know.</summary>
    public static Attempt? Current => Running.Value;

    /// <summary>Whether the method only reads, so that it does no harm if the server gets it twice.</summary>
    public bool OnlyReads { get; } = method is "GET" or "HEAD" or "OPTIONS";

    /// <summary>Whether its connection had carried another request before.</summary>
    public bool IsOnOldConnection { get; set; }

    /// <summary>How long the connection made the request wait before it left.</summary>
    public TimeSpan HeldBack { get; set; }

    /// <summary>Whether any of the request went out, so that the server may have handled it.</summary>
    public bool HasLeft { get; set; }

    public bool HasAnswerBegun { get; set; }

    /// <summary>Whether the server closed the connection before any of an answer came.</summary>
    public bool WasDropped { get; set; }

    /// <summary>Whether it failed in a way that sharing its connection explains, and another try is harmless.</summary>
    public bool MayBeRepeated
    {
        get
        {
            var isHarmless = OnlyReads || !HasLeft;
            return WasDropped && IsOnOldConnection && isHarmless;
        }
    }

    public async Task<HttpResponseMessage> SendAsync(
        HttpMessageInvoker client,
        HttpRequestMessage message,
        CancellationToken cancellation)
    {
        Running.Value = this;
        return await client.SendAsync(message, cancellation).ConfigureAwait(false);
    }
}
