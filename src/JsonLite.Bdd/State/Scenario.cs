using JsonLite.Http.Checks;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using JsonLite.Interpolation;
using Reqnroll;

namespace JsonLite.Bdd.State;

/// <summary>
/// What one scenario knows. Its parts are made on first use, so that a fault in the settings fails a step, with its own
/// message.
/// </summary>
internal sealed class Scenario(Project project, FeatureContext feature)
{
    public CheckContext Context => field ??= new CheckContext(project, feature.FeatureInfo.FolderPath ?? "");

    public Settings Settings => Context.Settings;

    public Secrets Secrets => Context.Secrets;

    public LastResponse Response => field ??= new LastResponse(Context);

    public Memory Memory => field ??= new Memory(Secrets) { SchemaOptions = () => Context.SchemaOptions };

    public Variables Variables => Memory.Variables;

    /// <summary>Lines that every later failure should carry.</summary>
    public List<string> Remarks { get; } = [];
}
