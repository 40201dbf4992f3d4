namespace JsonLite.Http;

/// <summary>The certificates that a request is sent with, as the full paths of their files.</summary>
internal sealed record CertificateFiles
{
    public static CertificateFiles None { get; } = new();

    /// <summary>Certificates to trust, besides those that the machine trusts.</summary>
    public string? Trusted { get; init; }

    /// <summary>The client's certificate, as PEM or PFX.</summary>
    public string? Client { get; init; }

    /// <summary>The key of a PEM certificate, if it has a file of its own.</summary>
    public string? Key { get; init; }

    /// <summary>The password of the PFX file or of the key.</summary>
    public string? Password { get; init; }

    public bool IsClientPfx => Path.GetExtension(Client)?.ToUpperInvariant() is ".PFX" or ".P12";

    public CertificateFiles WithoutClient() => new() { Trusted = Trusted };
}
