using JsonLite.Documents;

namespace JsonLite.Masking;

/// <summary>
/// The values that nothing but their names mark as secret, such as that of a key "password". A name is only a guess,
/// so they are masked in what is printed and not in a baseline.
/// </summary>
internal interface INamedSecrets
{
    /// <summary>The values met so far. Finding them takes time, so ask only when there is something to print.</summary>
    IEnumerable<string> Texts { get; }

    bool IsSecretName(string name);

    /// <summary>The text to show in place of a value, or null if its name does not make it secret.</summary>
    string? StandIn(Node value);
}
