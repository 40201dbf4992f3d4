namespace JsonLite.Consumer.Tests.Support;

/// <summary>The solution's packages, packed once into a folder outside the checkout.</summary>
public sealed class Packages : IDisposable
{
    private readonly TempFolder _folder = new();
    private readonly string _cache;

    public Packages()
    {
        var checkout = CopyOfCheckout();
        Dotnet.Succeed(checkout, "pack", "all.slnx", "--output", Feed, $"-p:Version={Version}", "-p:RunAnalyzers=false");

        var cacheLine = Dotnet.Succeed(_folder.Path, "nuget", "locals", "global-packages", "--list");
        _cache = cacheLine.Split(": ", 2)[1].Trim();
    }

    /// <summary>New on every run, or NuGet's cache would serve an older build.</summary>
    public string Version { get; } = $"0.0.0-test{Guid.NewGuid():N}";

    public string Feed => _folder.PathOf("feed");

    public string FileOf(string id) => Path.Combine(Feed, $"{id}.{Version}.nupkg");

    /// <summary>An empty folder in which a restore finds these packages.</summary>
    public TempFolder NewFolder()
    {
        var folder = new TempFolder();
        folder.Write(
            "nuget.config",
            $"""<configuration><packageSources><add key="ours" value="{Feed}" /></packageSources></configuration>""");
        return folder;
    }

    /// <summary>The line of a project file that refers to one of these packages.</summary>
    public string ReferenceTo(string id) => $"""<PackageReference Include="{id}" Version="{Version}" />""";

    public void Dispose()
    {
        _folder.Dispose();
        var cached = Directory.GetDirectories(_cache, "jsonlite.*").Select(package => Path.Combine(package, Version));
        foreach (var folder in cached.Where(Directory.Exists))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    // Packing a copy cannot disturb the build that is being tested.
    private string CopyOfCheckout()
    {
        var checkout = _folder.PathOf("checkout");
        Folders.Copy(Repository.PathOf("src"), Path.Combine(checkout, "src"));
        foreach (var file in Directory.GetFiles(Repository.Root, "Directory.*.props"))
        {
            File.Copy(file, Path.Combine(checkout, Path.GetFileName(file)));
        }

        var projects = Directory.GetFiles(checkout, "*.csproj", SearchOption.AllDirectories)
            .Select(project => $"""<Project Path="{Path.GetRelativePath(checkout, project)}" />""");
        _folder.Write("checkout/all.slnx", $"<Solution>{string.Concat(projects)}</Solution>");
        return checkout;
    }
}

[CollectionDefinition(nameof(Packages))]
public class PackagesCollection : ICollectionFixture<Packages>;
