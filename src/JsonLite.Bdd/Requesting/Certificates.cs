using JsonLite.Bdd.State;
using JsonLite.Http;

namespace JsonLite.Bdd.Requesting;

/// <summary>Finds the certificates that the settings name.</summary>
internal static class Certificates
{
    public static CertificateFiles Find(Scenario scenario)
    {
        var client = scenario.Settings.ClientCertificate;
        return new CertificateFiles
        {
            Trusted = FindFile(scenario, scenario.Settings.TrustedCertificate, "certificate to trust"),
            Client = FindFile(scenario, client?.File, "client certificate"),
            Key = FindFile(scenario, client?.Key, "client certificate's key"),
            Password = FillPassword(scenario, client?.Password),
        };
    }

    private static string? FindFile(Scenario scenario, string? template, string role)
    {
        if (template is null)
        {
            return null;
        }

        // The name of a file is no secret, even if it comes from the environment.
        return scenario.Context.Files.Require(scenario.Memory.Unmasked.Fill(template), role);
    }

    private static string? FillPassword(Scenario scenario, string? template)
    {
        if (template is null)
        {
            return null;
        }

        return scenario.Variables.Fill(template);
    }
}
