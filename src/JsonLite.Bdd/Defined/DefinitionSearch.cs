using System.Collections.Concurrent;
using JsonLite.Http.Projects;
using Reqnroll.Configuration;
using Reqnroll.Infrastructure;

namespace JsonLite.Bdd.Defined;

/// <summary>Finds the definition of a step. The files are read once in a run, as the feature files are.</summary>
internal sealed class DefinitionSearch(IContextManager contexts, ReqnrollConfiguration configuration)
{
    private static readonly ConcurrentDictionary<Project, Lazy<StepLibrary>> Libraries = new();

    /// <returns>Null if no definition fits.</returns>
    public Definition? Find(string text)
    {
        var project = contexts.ScenarioContext.ScenarioContainer.Resolve<Project>();
        return Libraries.GetOrAdd(project, Read).Value.Find(text);
    }

    private Lazy<StepLibrary> Read(Project project) =>
        new(() => new StepLibrary(project, configuration.FeatureLanguage));
}
