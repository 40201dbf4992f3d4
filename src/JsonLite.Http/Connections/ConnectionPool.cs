using System.Collections.Concurrent;
using System.Net.Security;
using System.Security.Cryptography;
using JsonLite.Documents;
using JsonLite.Http.Cookies;

namespace JsonLite.Http.Connections;

/// <summary>
/// The connections that scenarios share for the length of a run. They only carry messages, and know nothing of cookies
/// or headers. A certificate belongs to a connection, so each set of certificates has a pool of its own.
/// </summary>
internal sealed class ConnectionPool
{
    /// <summary>Many servers close a connection after five idle seconds, and a request could cross with that.</summary>
    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(3);

    private static readonly ConcurrentDictionary<string, ConnectionPool> Pools = new();

    private ConnectionPool(CertificateFiles files)
    {
        var trust = new ServerTrust(files.Trusted);
        var tls = new SslClientAuthenticationOptions
        {
            RemoteCertificateValidationCallback = trust.Validate,
            ClientCertificateContext = ClientCertificates.Load(files),
        };
        Shared = CreateClient(tls, lifetime: Timeout.InfiniteTimeSpan);
        Unshared = CreateClient(tls, lifetime: TimeSpan.Zero);
    }

    public HttpMessageInvoker Shared { get; }

    /// <summary>Opens a new connection for each request.</summary>
    public HttpMessageInvoker Unshared { get; }

    public static ConnectionPool For(CertificateFiles files)
    {
        // The key goes by what the files hold, so that a certificate that is replaced during a run is noticed.
        var key = string.Join(' ', HashOf(files.Trusted), HashOf(files.Client), HashOf(files.Key), files.Password);
        return Pools.GetOrAdd(key, _ => new ConnectionPool(files));
    }

    private static string HashOf(string? path)
    {
        if (path is null)
        {
            return "";
        }

        var bytes = InputBytes.FromFile(path, new Origin("certificate file", path), JsonLimits.Default);
        return Convert.ToHexString(SHA256.HashData(bytes));
    }

    private static HttpMessageInvoker CreateClient(SslClientAuthenticationOptions tls, TimeSpan lifetime)
    {
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            RequestHeaderEncodingSelector = (name, _) => CookieBytes.EncodingOf(name),
            ResponseHeaderEncodingSelector = (name, _) => CookieBytes.EncodingOf(name),
            PooledConnectionIdleTimeout = LongestIdle,
            PooledConnectionLifetime = lifetime,
            PlaintextStreamFilter = (context, _) => ValueTask.FromResult(Watch(context)),
            SslOptions = tls,
        };
        return new HttpMessageInvoker(handler);
    }

    private static Stream Watch(SocketsHttpPlaintextStreamFilterContext context)
    {
        // A tunnel through a proxy carries no requests itself. The connection inside it is watched.
        if (context.InitialRequestMessage.Method == HttpMethod.Connect)
        {
            return context.PlaintextStream;
        }

        return new WatchedConnection(context.PlaintextStream);
    }
}
