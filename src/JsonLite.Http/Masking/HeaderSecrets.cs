using JsonLite.Documents;
using JsonLite.Masking;

namespace JsonLite.Http.Masking;

/// <summary>Masks headers that a report shows as the members of a JSON object.</summary>
internal sealed class HeaderSecrets(Secrets secrets, WellKnownSecrets wellKnown) : INamedSecrets
{
    public IEnumerable<string> Texts => wellKnown.Texts;

    public bool IsSecretName(string name) => secrets.HidesHeader(name);

    public string? StandIn(Node value)
    {
        if (!value.HasKey || !IsSecretName(value.Name))
        {
            return null;
        }

        return secrets.Shown(new Header(value.Name, value.Text));
    }
}
