namespace JsonLite.Consumer.Tests;

/// <summary>Runs the files in Programs/. Each makes checks that pass, and then prints one that fails.</summary>
[Collection(nameof(Packages))]
public sealed class ProgramTests(Packages packages) : IDisposable
{
    private readonly TempFolder _folder = packages.NewFolder();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void JsonAssert_needs_no_assertion_library()
    {
        var output = Run("JsonAssert.cs", new ProjectFile(packages.ReferenceTo("JsonLite.Http")));

        AssertPassAndFailure(output);
        Assert.Empty(Directory.GetFiles(_folder.PathOf("out"), "*Assertions.dll"));
    }

    [Fact]
    public void AwesomeAssertions_needs_one_import()
    {
        var output = Run("AwesomeAssertions.cs", new ProjectFile(packages.ReferenceTo("JsonLite.AwesomeAssertions")));

        AssertPassAndFailure(output);
        Assert.Contains("Expected order to match the schema", output);
    }

    // A self-contained program brings its runtime, so this runs on .NET 8 wherever only the SDK is installed.
    [Fact]
    public void On_the_real_dotnet_8_the_serialiser_stays_the_runtimes_own()
    {
        string[] references = [packages.ReferenceTo("JsonLite.Assertions"), packages.ReferenceTo("JsonLite.Bdd")];
        var project = new ProjectFile(references) { Framework = "net8.0" };

        var output = Run("Net8.cs", project, "--self-contained", "--use-current-runtime");

        AssertPassAndFailure(output);
        Assert.Contains("Runtime 8, serialiser 8", output);
    }

    private static void AssertPassAndFailure(string output)
    {
        Assert.Contains("The first checks passed.", output);
        Assert.Contains("\"id\": 7,  <- expected 8", output);
    }

    private string Run(string program, ProjectFile project, params string[] buildOptions)
    {
        _folder.Write("App.csproj", (project with { OutputType = "Exe" }).Text);
        File.Copy(Folders.PathOfOurs($"Programs/{program}"), _folder.PathOf("Program.cs"));
        Dotnet.Succeed(_folder.Path, ["build", "--output", "out", .. buildOptions]);

        var outcome = Shell.Run(_folder.PathOf("out/App"), [], _folder.Path);
        Assert.True(outcome.ExitCode == 0, outcome.ToString());
        return outcome.Out;
    }
}
