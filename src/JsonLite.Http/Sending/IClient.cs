namespace JsonLite.Http.Sending;

/// <summary>What carries a scenario's requests: our own client, or one that the user gave.</summary>
internal interface IClient
{
    /// <summary>The address that the client brings, if it brings one.</summary>
    Uri? BaseUrl { get; }

    /// <summary>Where the client keeps cookies by itself, or null if it leaves them to us.</summary>
    ClientCookies? KeptCookies { get; }

    /// <summary>
    /// Returns the first request as it was sent, with the last response. A fault of the network does not throw: the
    /// exchange says what went wrong.
    /// </summary>
    Task<Exchange> SendAsync(Trip trip);
}
