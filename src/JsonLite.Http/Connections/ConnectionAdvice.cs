using JsonLite.Http.Projects;

namespace JsonLite.Http.Connections;

/// <summary>What can be added to the bare cause when a request of our own client got no response.</summary>
internal static class ConnectionAdvice
{
    /// <returns>Sentences that start with a space, or nothing.</returns>
    public static string For(Request request, Attempt attempt, Exception error)
    {
        if (MayWantClientCertificate(request, attempt, error))
        {
            return AboutClientCertificate(request.Certificates);
        }

        if (attempt.WasDropped && attempt.HasLeft && !attempt.OnlyReads)
        {
            return " It was not sent again, because the server may have handled it.";
        }

        return "";
    }

    // In TLS 1.3 the handshake seems to succeed, and only then does the server close the connection.
    private static bool MayWantClientCertificate(Request request, Attempt attempt, Exception error)
    {
        if (request.Url.Scheme != Uri.UriSchemeHttps || error.GetBaseException() is UntrustedServerException)
        {
            return false;
        }

        if (error is HttpRequestException { HttpRequestError: HttpRequestError.SecureConnectionError })
        {
            return true;
        }

        return attempt.WasDropped && !attempt.IsOnOldConnection;
    }

    private static string AboutClientCertificate(CertificateFiles files)
    {
        var setting = $"\"{Settings.ClientCertificateName}\" in {Settings.FileName}";
        if (files.Client is null)
        {
            return $" If the server asks for a client certificate, set {setting}.";
        }

        return $" The server may have refused the certificate that {setting} names.";
    }
}
