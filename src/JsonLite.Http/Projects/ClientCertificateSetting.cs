namespace JsonLite.Http.Projects;

/// <summary>The client certificate as the settings name it. Its variables have not been filled yet.</summary>
/// <param name="File">The certificate's file, which is PEM or PFX.</param>
/// <param name="Key">The file of a PEM certificate's key, if that has one of its own.</param>
/// <param name="Password">The password of the PFX file or of the key.</param>
internal sealed record ClientCertificateSetting(string File, string? Key = null, string? Password = null)
{
    /// <summary>Reads the name of a file, or an object that says more.</summary>
    public static ClientCertificateSetting Read(SettingValue value)
    {
        if (value.IsText)
        {
            return new ClientCertificateSetting(value.AsText());
        }

        var texts = value.AsTextsByKey("file", "key", "password");
        if (!texts.TryGetValue("file", out var file))
        {
            throw value.Fault($"\"{Settings.ClientCertificateName}\" needs \"file\", the certificate's file.");
        }

        return new ClientCertificateSetting(file, texts.GetValueOrDefault("key"), texts.GetValueOrDefault("password"));
    }
}
