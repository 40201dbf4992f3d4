using System.Security.Authentication;

namespace JsonLite.Http.Connections;

/// <summary>Ends a TLS handshake with the reason why the server's certificate was refused.</summary>
internal sealed class UntrustedServerException(string message) : AuthenticationException(message);
