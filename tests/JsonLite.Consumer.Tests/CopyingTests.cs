namespace JsonLite.Consumer.Tests;

/// <summary>The files that our build targets copy, beside those of an API and of a library of shared steps.</summary>
[Collection(nameof(Packages))]
public sealed class CopyingTests(Packages packages) : IDisposable
{
    private const string OddName = "it's (a;b) 100%25 $(x).json";

    private readonly TempFolder _folder = packages.NewFolder();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_copy_gives_way_to_any_other_file_in_building_and_in_publishing()
    {
        WriteProjects();

        Dotnet.Succeed(_folder.Path, "publish", "specs", "--output", "published");

        Dictionary<string, string> owners = new()
        {
            ["appsettings.json"] = "api",
            ["appsettings.Development.json"] = "api",
            ["asked-for.json"] = "specs",
            ["jsonlite.json"] = "specs",
            ["Schemas/order.jsd"] = "specs",
            ["Schemas/shared.jsd"] = "shared",
            ["Features/baseline.json"] = "specs",
            ["Steps/Shop.steps"] = "specs",
            ["api.yaml"] = "specs",
            [OddName] = "specs",
        };
        Assert.Equal(owners, OwnersIn("specs/bin/Release/net10.0", owners.Keys));
        Assert.Equal(owners, OwnersIn("published", owners.Keys));
        Assert.NotEqual("specs", _folder.Read("published/Specs.deps.json"));
    }

    private Dictionary<string, string> OwnersIn(string output, IEnumerable<string> files) =>
        files.ToDictionary(file => file, file => _folder.Read($"{output}/{file}"));

    private void WriteProjects()
    {
        _folder.Write("api/Api.csproj", new ProjectFile { Sdk = "Microsoft.NET.Sdk.Web", OutputType = "Exe" }.Text);
        _folder.Write("api/Program.cs", "return;");
        WriteFilesOf("api", "appsettings.json", "appsettings.Development.json");

        _folder.Write("shared/Shared.csproj", new ProjectFile(packages.ReferenceTo("JsonLite.Http")).Text);
        WriteFilesOf("shared", "appsettings.Development.json", "asked-for.json", "jsonlite.json");
        WriteFilesOf("shared", "Schemas/order.jsd", "Schemas/shared.jsd");

        var specs = new ProjectFile(
            """<ProjectReference Include="../api/Api.csproj;../shared/Shared.csproj" />""",
            """<None Update="asked-for.json" CopyToOutputDirectory="PreserveNewest" />""");
        _folder.Write("specs/Specs.csproj", specs.Text);
        WriteFilesOf("specs", "appsettings.json", "asked-for.json", "jsonlite.json", "Specs.deps.json", OddName);
        WriteFilesOf("specs", "Schemas/order.jsd", "Features/baseline.json", "Steps/Shop.steps", "api.yaml");
    }

    // Each file holds its project's name, so that a copy shows where it came from.
    private void WriteFilesOf(string project, params string[] files)
    {
        foreach (var file in files)
        {
            _folder.Write($"{project}/{file}", project);
        }
    }
}
