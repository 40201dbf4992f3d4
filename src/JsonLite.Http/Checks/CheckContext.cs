using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using JsonLite.Loading;

namespace JsonLite.Http.Checks;

/// <summary>
/// What the checks of one scenario, or one assertion, share. Each part is made on first use, so that a fault in the
/// settings fails the step that needs them, with its own message.
/// </summary>
/// <param name="project">The test project.</param>
/// <param name="featureFolder">The feature file's folder, relative to the project. A unit test has none.</param>
internal sealed class CheckContext(Project project, string? featureFolder = null)
{
    public Settings Settings => field ??= project.ReadSettings();

    public Secrets Secrets => field ??= new Secrets(Settings);

    public FileFinder Files
    {
        get => field ??= new FileFinder(project, Settings, featureFolder);
        set;
    }

    public Warnings Warnings => field ??= new Warnings(Secrets, Settings);

    /// <summary>The custom rules, limits and mapped URLs with which schemas are read.</summary>
    public SchemaOptions SchemaOptions
    {
        get => field ??= new SchemaOptions { Limits = Settings.Limits, SchemaUrls = MappedUrls() };
        set;
    }

    private SchemaUrls MappedUrls() => Settings.SchemaUrls.Aggregate(
        SchemaUrls.None, (urls, mapping) => urls.With(mapping.Key, mapping.Value, project.Root));
}
