using System.IO.Compression;
using System.Xml.Linq;

namespace JsonLite.Consumer.Tests;

[Collection(nameof(Packages))]
public class PackageTests(Packages packages)
{
    [Theory]
    [InlineData("JsonLite.Core", "JsonPath.Net")]
    [InlineData("JsonLite.Http", "JsonLite.Core RestSharp")]
    [InlineData("JsonLite.Assertions", "JsonLite.Http FluentAssertions")]
    [InlineData("JsonLite.Bdd", "JsonLite.Http Reqnroll")]
    [InlineData("JsonLite.Python", "JsonLite.Core IronPython")]
    public void A_library_has_its_docs_symbols_and_only_the_dependencies_it_needs(string id, string dependencies)
    {
        using var package = ZipFile.OpenRead(Path.Combine(packages.Feed, $"{id}.{packages.Version}.nupkg"));
        var spec = XDocument.Load(package.GetEntry($"{id}.nuspec").Open()).Descendants().ToLookup(element => element.Name.LocalName);
        var needs = spec["dependency"].ToDictionary(need => need.Attribute("id").Value, need => need.Attribute("version").Value);

        Assert.Equal(dependencies.Split(' ').Order(), needs.Keys.Order());
        Assert.All(needs.Where(need => need.Key.StartsWith("JsonLite.")), need => Assert.Equal($"[{packages.Version}]", need.Value));
        Assert.Equal("MIT", spec["license"].Single().Value);
        Assert.NotNull(package.GetEntry(spec["readme"].Single().Value));
        Assert.Contains(package.Entries, entry => entry.FullName.StartsWith("lib/net8.0/") && entry.Name.EndsWith(".xml"));
        Assert.True(File.Exists(Path.Combine(packages.Feed, $"{id}.{packages.Version}.snupkg")));
    }

    [Fact]
    public void The_tool_installs_and_runs()
    {
        using var folder = new TempFolder();
        folder.Write("nuget.config", $"""<configuration><packageSources><clear /><add key="ours" value="{packages.Feed}" /></packageSources></configuration>""");
        folder.Write("name.jsd", """{"name": "python:value.title() == value"}""");
        Packages.Succeed(folder.Path, "tool", "install", "JsonLite.Cli", "--version", packages.Version, "--tool-path", "tools", "--configfile", "nuget.config");
        Outcome Run(string input, params string[] arguments) => Shell.Run(folder.PathOf("tools/jsonlite"), arguments, folder.Path, input);

        Assert.StartsWith(packages.Version, Run("", "--version").Out);
        Assert.Equal(0, Run("""{"name": "Ada"}""", "match", "name.jsd", "-", "--allow-python").ExitCode);
        Assert.Equal(1, Run("""{"name": "ada"}""", "match", "name.jsd", "-", "--allow-python").ExitCode);
    }
}
