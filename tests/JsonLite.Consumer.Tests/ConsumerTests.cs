namespace JsonLite.Consumer.Tests;

/// <summary>
/// Builds and runs Project/ as a new user would: outside the checkout, from the packages, with no reqnroll.json.
/// </summary>
[Collection(nameof(Packages))]
public sealed class ConsumerTests(Packages packages) : IDisposable
{
    private static readonly string[] Passing = ["A schema and a baseline are found", "The API runs in memory", "Passes"];
    private static readonly string[] Failing = ["A mismatch is explained", "A doc string is missing", "Fails"];
    private static readonly string[] NeedBaselines = ["A baseline is new", "Records"];

    private readonly TempFolder _folder = packages.NewFolder();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("Reqnroll.xUnit")]
    [InlineData("Reqnroll.xunit.v3")]
    public void Scenarios_and_assertions_run_from_the_packages(string runner)
    {
        var project = Build(runner);

        var results = Test(("REQNROLL_FORMATTERS_HTML", $"outputFilePath={_folder.PathOf("report.html")}"));
        Assert.Equal(Passing.Order(), Names(results, "Passed"));
        Assert.Equal(Failing.Concat(NeedBaselines).Order(), Names(results, "Failed"));
        Assert.Contains("\"id\": 7,  <- expected a string, found a number", results["A mismatch is explained"].Message);
        Assert.Contains("$.id  Orders.feature:21", results["A mismatch is explained"].Message);
        Assert.Contains("takes a doc string", results["A doc string is missing"].Message);
        Assert.StartsWith("Expected order to match the schema", results["Fails"].Message);
        Assert.Contains("image/svg+xml", _folder.Read("report.html"));
        Assert.True(_folder.Has("shop tests/Baselines/from-step.received.json"));
        Assert.True(_folder.Has("shop tests/Baselines/from-test.received.json"));

        var updated = Test(("JSONLITE_UPDATE", "1"));
        var baselines = Directory.GetFiles(Path.Combine(project, "Baselines")).Select(Path.GetFileName);
        Assert.Equal(Passing.Concat(NeedBaselines).Order(), Names(updated, "Passed"));
        Assert.Equal(["from-step.json", "from-test.json", "order.json"], baselines.Order());

        Directory.Delete(project, recursive: true);
        Assert.Equal(Passing.Order(), Names(Test(), "Passed"));
    }

    private static IEnumerable<string> Names(Dictionary<string, TestResult> results, string outcome) =>
        results.Where(result => result.Value.Outcome == outcome).Select(result => result.Key).Order();

    private string Build(string runner)
    {
        Folders.CopyOurs("Project", _folder.Path);
        foreach (var file in Directory.GetFiles(_folder.Path, "*.template", SearchOption.AllDirectories))
        {
            File.Move(file, Path.ChangeExtension(file, extension: null));
        }

        var project = _folder.PathOf("shop tests");
        var version = $"-p:JsonLiteVersion={packages.Version}";
        Dotnet.Succeed(project, "build", $"-p:Runner={runner}", version, "--output", _folder.PathOf("out"));
        return project;
    }

    private Dictionary<string, TestResult> Test(params (string, string)[] environment)
    {
        var results = Dotnet.Test(_folder.Path, [_folder.PathOf("out/Shop.dll")], environment);
        return results.ToDictionary(result => result.Key.Split('.')[^1], result => result.Value);
    }
}
