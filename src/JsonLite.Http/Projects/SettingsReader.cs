using JsonLite.Documents;
using JsonLite.Text;

namespace JsonLite.Http.Projects;

/// <summary>
/// Reads <c>jsonlite.json</c>. An unknown setting is an error, because a misspelt mask would let a secret be printed.
/// </summary>
internal static class SettingsReader
{
    /// <summary>Every setting, by its name in the file.</summary>
    private static readonly Dictionary<string, ApplySetting> Known = new()
    {
        ["baseUrl"] = (settings, value) => settings with { BaseUrl = value.AsText() },
        ["headers"] = (settings, value) => settings with { Headers = value.AsHeaders() },
        ["timeoutSeconds"] = (settings, value) => settings with { Timeout = value.AsSeconds() },
        ["folders"] = (settings, value) => settings with { Folders = value.AsTexts() },
        ["schemaUrls"] = (settings, value) => settings with { SchemaUrls = value.AsFoldersByUrl() },
        ["openApi"] = (settings, value) => settings with { OpenApi = OpenApiSettings.Read(value) },
        ["maskedHeaders"] = (settings, value) => settings with { MaskedHeaders = value.AsTexts() },
        ["maskedPaths"] = (settings, value) => settings with { MaskedPaths = value.AsPaths() },
        ["unmaskedNames"] = (settings, value) => settings with { UnmaskedNames = value.AsTexts() },
        ["seed"] = (settings, value) => settings with { Seed = value.AsInteger() },
        ["strict"] = (settings, value) => settings with { Strict = value.AsBoolean() },
        [Settings.TrustedCertificateName] = (settings, value) => settings with { TrustedCertificate = value.AsText() },
        [Settings.ClientCertificateName] = WithClientCertificate,
        ["maxDepth"] = WithMaxDepth,
        ["maxBytes"] = WithMaxBytes,
    };

    /// <summary>Returns the settings with one more value from the file in them.</summary>
    private delegate Settings ApplySetting(Settings settings, SettingValue value);

    public static Settings Read(Node root)
    {
        if (root.Type != JsonTypes.Object)
        {
            throw new SettingValue(root).Fault(
                """The settings must be an object, such as {"baseUrl": "http://localhost:5080"}.""");
        }

        var settings = new Settings();
        foreach (var member in root.Children)
        {
            var value = new SettingValue(member);
            if (!Known.TryGetValue(member.Name, out var apply))
            {
                var suggestion = Spelling.SuggestOrList(member.Name, Known.Keys);
                throw value.Fault($"Unknown setting {JsonText.Quote(member.Name)}.{suggestion}");
            }

            settings = apply(settings, value);
        }

        return settings;
    }

    private static Settings WithClientCertificate(Settings settings, SettingValue value) =>
        settings with { ClientCertificate = ClientCertificateSetting.Read(value) };

    private static Settings WithMaxDepth(Settings settings, SettingValue value)
    {
        var limits = settings.Limits with { MaxDepth = value.AsPositiveInteger() };
        return settings with { Limits = limits };
    }

    private static Settings WithMaxBytes(Settings settings, SettingValue value)
    {
        var limits = settings.Limits with { MaxBytes = value.AsPositiveInteger() };
        return settings with { Limits = limits };
    }
}
