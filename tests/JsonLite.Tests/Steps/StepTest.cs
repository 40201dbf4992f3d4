using System.Text.RegularExpressions;
using JsonLite.Bdd;
using JsonLite.Http.Projects;
using Reqnroll;

namespace JsonLite.Tests.Steps;

/// <summary>
/// Runs scenarios in a project folder of their own. The first step is on line 3 of Features/orders.feature, and a doc string
/// may be written between lines of ``` to keep it apart from C#'s quotes.
/// </summary>
public abstract class StepTest : IDisposable
{
    private readonly List<IDisposable> _resources = [];

    protected StepTest()
    {
        Folder = Keep(new TempFolder());
        Directory.CreateDirectory(Folder.PathOf("Features"));
    }

    protected TempFolder Folder { get; }

    /// <summary>Stands in for a BeforeScenario hook.</summary>
    protected Action<ApiContext> Before { get; set; }

    /// <summary>Whether the project's source is there, or only its output folder, bin.</summary>
    protected bool HasSource { get; set; } = true;

    public void Dispose() => _resources.ForEach(resource => resource.Dispose());

    protected T Keep<T>(T resource)
        where T : IDisposable
    {
        _resources.Add(resource);
        return resource;
    }

    /// <summary>Makes the server the base URL.</summary>
    protected Server Use(Server server)
    {
        Before += api => api.BaseUrl = new Uri(server.Url);
        return Keep(server);
    }

    protected void Respond(string json) => Before = api => api.SetResponse(json);

    protected Task<Run> Run(string steps)
    {
        var isWholeFeature = steps.Contains("Feature:") || steps.StartsWith("# language");
        var feature = isWholeFeature ? steps : $"Feature: Orders\nScenario: One\n{steps}";
        var source = HasSource ? Folder.Path : null;
        return ReqnrollHost.RunAsync(feature, new Project(source, Folder.PathOf("bin")), Before);
    }

    protected async Task Passes(string steps)
    {
        var run = await Run(steps);
        Assert.True(run.Status == ScenarioExecutionStatus.OK, $"{run.Status}: {run.Error}");
    }

    /// <summary>The report of a check that ran and failed.</summary>
    protected Task<string> Fails(string steps) => MessageOf<MismatchException>(steps);

    /// <summary>The message of a step that could not run.</summary>
    protected Task<string> Refuses(string steps) => MessageOf<JsonLiteException>(steps);

    private async Task<string> MessageOf<T>(string steps)
    {
        var run = await Run(steps);
        Assert.True(run.Error is T, $"Expected {typeof(T).Name}, but got {run.Status}: {run.Error}");
        return SameOnEveryMachine(run.Error.Message);
    }

    /// <summary>Puts fixed text in place of the temporary folder, the server's port and the system's line endings.</summary>
    private string SameOnEveryMachine(string message)
    {
        string InShop(Match path) => path.Value.Replace(Folder.Path, "/shop").Replace('\\', '/');

        message = message.ReplaceLineEndings("\n");
        message = Regex.Replace(message, Regex.Escape(Folder.Path) + @"\S*", InShop);
        return Regex.Replace(message, @"127\.0\.0\.1:\d+", "localhost:5080");
    }
}
