namespace JsonLite.Consumer.Tests;

/// <summary>
/// Runs each folder of Acceptance/ as a user's project, against <see cref="AcceptanceApi"/>. Each scenario says how it
/// must end: see <see cref="Expectation"/>.
/// </summary>
[Collection(nameof(Packages))]
public sealed class AcceptanceTests(Packages packages) : IDisposable
{
    private readonly TempFolder _folder = packages.NewFolder();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("faults")]
    [InlineData("suites")]
    [InlineData("contracts")]
    [InlineData("causes")]
    public void Each_scenario_ends_as_it_says(string suite)
    {
        Folders.CopyOurs($"Acceptance/{suite}", _folder.Path);
        var expectations = Directory.GetFiles(_folder.Path, "*.feature").SelectMany(Expectation.In).ToList();
        var ordinary = expectations.FindAll(expectation => !expectation.NeedsUpdate);
        var updating = expectations.FindAll(expectation => expectation.NeedsUpdate);
        _folder.Write("App.csproj", new ProjectFile(ProjectFile.ReqnrollRunner, packages.ReferenceTo("JsonLite.Bdd")).Text);
        Dotnet.Succeed(_folder.Path, "build");

        Assert.NotEmpty(ordinary);
        AssertEndings(ordinary, "Category!=update");
        AssertEndings(ordinary.ConvertAll(one => one.InStrictMode()), "Category!=update", ("JSONLITE_STRICT", "1"));
        if (updating.Count > 0)
        {
            AssertEndings(updating, "Category=update", ("JSONLITE_UPDATE", "1"));
        }
    }

    private void AssertEndings(List<Expectation> expectations, string filter, params (string, string)[] switches)
    {
        using var server = new Server(new AcceptanceApi().AnswerAsync);
        (string, string)[] environment =
            [("JSONLITE_BASE_URL", server.Url), ("API_URL", server.Url), ("SOME_NUMBER", "38"), .. switches];

        var results = Dotnet.Test(_folder.Path, ["bin/Debug/net10.0/App.dll", "--filter", filter], environment);

        Assert.Equal(expectations.Select(expectation => expectation.Scenario).Order(), results.Keys.Order());
        Assert.All(expectations, expectation => expectation.AssertMetBy(results[expectation.Scenario]));
    }
}
