using JsonLite.Paths;

namespace JsonLite.Http.Projects;

/// <summary>What <c>jsonlite.json</c> says, with the default of each setting that it leaves out.</summary>
internal sealed record Settings
{
    public const string FileName = "jsonlite.json";
    public const string TrustedCertificateName = "trustedCertificate";
    public const string ClientCertificateName = "clientCertificate";

    /// <summary>What relative URLs are joined to. Its variables have not been filled yet.</summary>
    public string? BaseUrl { get; init; }

    /// <summary>The headers of every request. Their variables have not been filled yet.</summary>
    public IReadOnlyList<Header> Headers { get; init; } = [];

    /// <summary>How long a request may take, with its redirects and the whole of its response.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>The file of certificates to trust. Its variables have not been filled yet.</summary>
    public string? TrustedCertificate { get; init; }

    public ClientCertificateSetting? ClientCertificate { get; init; }

    /// <summary>Further places to look for files, relative to the project.</summary>
    public IReadOnlyList<string> Folders { get; init; } = [];

    /// <summary>For each prefix of the URLs in references, their folder, relative to the project.</summary>
    public IReadOnlyDictionary<string, string> SchemaUrls { get; init; } = new Dictionary<string, string>();

    /// <summary>The description that every response must match, and what to leave out.</summary>
    public OpenApiSettings OpenApi { get; init; } = new();

    /// <summary>The names of headers whose values are secret, besides the well-known ones.</summary>
    public IReadOnlyList<string> MaskedHeaders { get; init; } = [];

    /// <summary>The paths at which the values in a JSON body are secret.</summary>
    public IReadOnlyList<PathQuery> MaskedPaths { get; init; } = [];

    /// <summary>The well-known names of keys, headers, fields and cookies whose values are no secret here.</summary>
    public IReadOnlyList<string> UnmaskedNames { get; init; } = [];

    /// <summary>The seed for sampled bodies. Without it, a random one is used.</summary>
    public int? Seed { get; init; }

    /// <summary>Whether a warning is a failure.</summary>
    public bool Strict { get; init; }

    /// <summary>How large and how deeply nested a document may be.</summary>
    public JsonLimits Limits { get; init; } = JsonLimits.Default;
}
