using JsonLite.Http.OpenApi.Routing;

namespace JsonLite.Http.Projects;

/// <summary>Where an OpenAPI description is.</summary>
/// <param name="Name">A file's name or a URL. Its variables have not been filled yet.</param>
/// <param name="IsServed">Whether the name is a URL.</param>
internal sealed record DescriptionPlace(string Name, bool IsServed);

/// <summary>What the setting <c>openApi</c> says.</summary>
internal sealed record OpenApiSettings
{
    /// <summary>The description that every response must match, if there is one.</summary>
    public DescriptionPlace? Description { get; init; }

    /// <summary>The responses that a check of every response leaves out.</summary>
    public IReadOnlyList<Exemption> Except { get; init; } = [];

    /// <summary>Reads the setting, which is a file's name or an object.</summary>
    public static OpenApiSettings Read(SettingValue setting)
    {
        if (setting.IsText)
        {
            return new OpenApiSettings { Description = new DescriptionPlace(setting.AsText(), IsServed: false) };
        }

        var members = setting.AsValuesByKey("file", "servedAt", "except");
        return new OpenApiSettings
        {
            Description = PlaceOf(members.GetValueOrDefault("file"), members.GetValueOrDefault("servedAt")),
            Except = members.GetValueOrDefault("except")?.AsList(Exemption.Parse) ?? [],
        };
    }

    private static DescriptionPlace? PlaceOf(SettingValue? file, SettingValue? servedAt)
    {
        if (file is not null && servedAt is not null)
        {
            throw servedAt.Fault("\"openApi\" takes \"file\" or \"servedAt\", and not both.");
        }

        var place = file ?? servedAt;
        if (place is null)
        {
            return null;
        }

        return new DescriptionPlace(place.AsText(), IsServed: servedAt is not null);
    }
}
