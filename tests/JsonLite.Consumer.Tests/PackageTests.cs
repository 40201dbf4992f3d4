using System.IO.Compression;
using System.Xml.Linq;

namespace JsonLite.Consumer.Tests;

[Collection(nameof(Packages))]
public class PackageTests(Packages packages)
{
    [Theory]
    [InlineData("JsonLite.Core", "YamlDotNet")]
    [InlineData("JsonLite.Http", "JsonLite.Core RestSharp")]
    [InlineData("JsonLite.Assertions", "JsonLite.Http FluentAssertions")]
    [InlineData("JsonLite.AwesomeAssertions", "JsonLite.Http AwesomeAssertions")]
    [InlineData("JsonLite.Bdd", "JsonLite.Http Reqnroll")]
    [InlineData("JsonLite.Python", "JsonLite.Core IronPython")]
    public void A_library_has_its_docs_symbols_and_only_the_dependencies_it_needs(string id, string dependencies)
    {
        using var package = ZipFile.OpenRead(packages.FileOf(id));
        var nuspec = XDocument.Load(package.GetEntry($"{id}.nuspec").Open());
        var spec = nuspec.Descendants().ToLookup(element => element.Name.LocalName);
        var needs = spec["dependency"].ToDictionary(
            need => need.Attribute("id").Value,
            need => need.Attribute("version").Value);
        var siblings = needs.Where(need => need.Key.StartsWith("JsonLite."));

        Assert.Equal(dependencies.Split(' ').Order(), needs.Keys.Order());
        Assert.All(siblings, need => Assert.Equal($"[{packages.Version}]", need.Value));
        Assert.Equal("MIT", spec["license"].Single().Value);
        Assert.NotNull(package.GetEntry(spec["readme"].Single().Value));
        Assert.Contains(package.Entries, entry => entry.FullName.StartsWith("lib/net8.0/") && entry.Name.EndsWith(".xml"));
        Assert.True(File.Exists(Path.Combine(packages.Feed, $"{id}.{packages.Version}.snupkg")));
    }

    // A package's page is shown far from the repository, where a relative link or picture would be broken.
    [Fact]
    public void Each_package_has_a_page_of_its_own_that_links_to_nothing()
    {
        var files = Directory.GetFiles(packages.Feed, "*.nupkg");

        Assert.Equal(Directory.GetDirectories(Repository.PathOf("src")).Length, files.Length);
        Assert.All(files, file =>
        {
            var id = Path.GetFileName(file).Replace($".{packages.Version}.nupkg", "");
            using var package = ZipFile.OpenRead(file);
            var page = new StreamReader(package.GetEntry("README.md").Open()).ReadToEnd();
            Assert.StartsWith($"# {id}\n", page.ReplaceLineEndings("\n"));
            Assert.DoesNotContain("](", page);
        });
    }

    [Fact]
    public void The_tool_installs_and_runs()
    {
        using var folder = packages.NewFolder();
        folder.Write("name.jsd", """{"name": "python:value.title() == value"}""");
        Dotnet.Succeed(
            folder.Path,
            ["tool", "install", "JsonLite.Cli", "--version", packages.Version, "--tool-path", "tools", "--source", packages.Feed]);

        Outcome Run(string input, params string[] arguments) =>
            Shell.Run(folder.PathOf("tools/jsonlite"), arguments, folder.Path, input);

        Assert.StartsWith(packages.Version, Run("", "--version").Out);
        Assert.Equal(0, Run("""{"name": "Ada"}""", "match", "name.jsd", "-", "--allow-python").ExitCode);
        Assert.Equal(1, Run("""{"name": "ada"}""", "match", "name.jsd", "-", "--allow-python").ExitCode);
    }
}
