using System.Collections.Concurrent;
using JsonLite.Bdd.Lookup;
using JsonLite.Http.Projects;
using Reqnroll.Bindings;
using Reqnroll.Configuration;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.Defined;

/// <summary>Finds the definition of a step. The files are read once in a run, as the feature files are.</summary>
internal sealed class DefinitionSearch(
    IContextManager contexts, ReqnrollConfiguration configuration, BindingSearch bindings)
{
    private static readonly ConcurrentDictionary<Project, Lazy<StepLibrary>> Libraries = new();

    /// <returns>Null if no definition is meant.</returns>
    public Definition? Find(StepInstance step)
    {
        var project = contexts.ScenarioContext.ScenarioContainer.Resolve<Project>();
        var definition = Libraries.GetOrAdd(project, Read).Value.Find(step.Text);
        if (definition is null)
        {
            return null;
        }

        // 'I upload "<file>"' also fits our 'I upload "a" as "b" to "c"', but that is not the same text.
        if (bindings.FixedLengthInOurs(step) > definition.Name.FixedLength)
        {
            return null;
        }

        return definition;
    }

    private Lazy<StepLibrary> Read(Project project) =>
        new(() => new StepLibrary(project, configuration.FeatureLanguage));
}
