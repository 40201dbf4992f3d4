using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using JsonLite.Http.Projects;

namespace JsonLite.Http.Connections;

/// <summary>
/// Decides whether a server's certificate is trusted: by the machine, or because the settings name it or one of its
/// issuers. Either way it must be for the host, and within its dates.
/// </summary>
internal sealed class ServerTrust(string? trustedFile)
{
    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";

    private readonly X509Certificate2Collection _trusted = Load(trustedFile);

    /// <summary>Throws for a certificate that it refuses, since returning false would lose the reason.</summary>
    public bool Validate(object sender, X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors)
    {
        if (errors == SslPolicyErrors.None)
        {
            return true;
        }

        if (certificate is not X509Certificate2 offered || chain is null)
        {
            return false;
        }

        var fault = FindFault(offered, chain, errors, ((SslStream)sender).TargetHostName);
        if (fault is not null)
        {
            throw new UntrustedServerException($"The server's certificate \"{offered.Subject}\" {fault}");
        }

        return true;
    }

    /// <returns>The rest of a sentence about the certificate, or null if the settings excuse all the errors.</returns>
    private string? FindFault(X509Certificate2 offered, X509Chain chain, SslPolicyErrors errors, string host)
    {
        var start = offered.NotBefore.ToUniversalTime();
        var end = offered.NotAfter.ToUniversalTime();
        if (DateTime.UtcNow < start || DateTime.UtcNow > end)
        {
            return $"is valid only from {start:u} to {end:u}.";
        }

        if (errors.HasFlag(SslPolicyErrors.RemoteCertificateChainErrors) && !LeadsToTrusted(offered, chain))
        {
            return $"from \"{offered.Issuer}\" is not trusted. {Advice()}";
        }

        if (errors.HasFlag(SslPolicyErrors.RemoteCertificateNameMismatch))
        {
            return $"is not for the host \"{host}\". Use a host that it names.";
        }

        return null;
    }

    private static X509Certificate2Collection Load(string? path)
    {
        var certificates = new X509Certificate2Collection();
        if (path is null)
        {
            return certificates;
        }

        try
        {
            certificates.ImportFromPemFile(path);
            if (certificates.Count == 0)
            {
                certificates.Import(File.ReadAllBytes(path));
            }

            return certificates;
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw new JsonLiteException(
                $"The file \"{path}\", which \"{Settings.TrustedCertificateName}\" in {Settings.FileName} names, "
                + "holds no certificate. It must be in PEM or DER form.");
        }
    }

    private bool LeadsToTrusted(X509Certificate2 offered, X509Chain asSent)
    {
        if (_trusted.Count == 0)
        {
            return false;
        }

        // The trusted certificate need not be a root, so the chain may end anywhere. Its signatures are still checked.
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.AddRange(_trusted);
        chain.ChainPolicy.ExtraStore.AddRange(_trusted);
        chain.ChainPolicy.ExtraStore.AddRange(asSent.ChainPolicy.ExtraStore);
        chain.ChainPolicy.ApplicationPolicy.Add(new Oid(ServerAuthentication));
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.VerificationFlags = X509VerificationFlags.AllowUnknownCertificateAuthority;
        return chain.Build(offered) && chain.ChainElements.Any(link => IsTrusted(link.Certificate));
    }

    private bool IsTrusted(X509Certificate2 certificate) =>
        _trusted.Any(trusted => trusted.RawDataMemory.Span.SequenceEqual(certificate.RawDataMemory.Span));

    private string Advice()
    {
        var setting = $"\"{Settings.TrustedCertificateName}\" in {Settings.FileName}";
        if (trustedFile is null)
        {
            return $"To trust it, set {setting} to a file that holds it or its issuer.";
        }

        var file = Path.GetFileName(trustedFile);
        return $"It does not lead to a valid certificate in \"{file}\", which {setting} names.";
    }
}
