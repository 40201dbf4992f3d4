using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using JsonLite.Http.Projects;

namespace JsonLite.Http.Connections;

/// <summary>Loads the certificate that a client shows, with its key and any issuers that its file holds.</summary>
internal static class ClientCertificates
{
    /// <returns>Null if the files name no client certificate.</returns>
    public static SslStreamCertificateContext? Load(CertificateFiles files)
    {
        if (files.Client is null)
        {
            return null;
        }

        try
        {
            var all = files.IsClientPfx ? ReadPfx(files.Client, files.Password) : ReadPem(files.Client, files);
            var own = all.FirstOrDefault(certificate => certificate.HasPrivateKey) ?? throw Unreadable(files);
            return SslStreamCertificateContext.Create(own, additionalCertificates: all, offline: true);
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException)
        {
            throw Unreadable(files);
        }
    }

    private static X509Certificate2Collection ReadPfx(string path, string? password)
    {
        var all = new X509Certificate2Collection();
        all.Import(File.ReadAllBytes(path), password);
        return all;
    }

    private static X509Certificate2Collection ReadPem(string path, CertificateFiles files)
    {
        // Windows cannot use a key from PEM in a handshake until it has been through a PFX.
        using var withKey = ReadPemWithKey(path, files);
        var all = new X509Certificate2Collection();
        all.Import(withKey.Export(X509ContentType.Pfx));
        all.ImportFromPemFile(path);
        return all;
    }

    private static X509Certificate2 ReadPemWithKey(string path, CertificateFiles files)
    {
        if (files.Password is null)
        {
            return X509Certificate2.CreateFromPemFile(path, files.Key);
        }

        return X509Certificate2.CreateFromEncryptedPemFile(path, files.Password, files.Key);
    }

    // .NET's own messages do not tell a wrong password from a missing key.
    private static JsonLiteException Unreadable(CertificateFiles files)
    {
        var start = $"The file \"{files.Client}\", which \"{Settings.ClientCertificateName}\" in {Settings.FileName} "
            + "names, cannot be read as a certificate with its private key.";
        if (files.IsClientPfx)
        {
            return new JsonLiteException($"{start} Check its \"password\", and that the key was exported with it.");
        }

        return new JsonLiteException(
            $"{start} It must be PEM, or be named .pfx or .p12. Its key must be in it, or in the file that \"key\" "
            + "names. Give a \"password\" only if that key is encrypted.");
    }
}
