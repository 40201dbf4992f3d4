using System.Reflection;

namespace JsonLite.Tests.Architecture;

/// <summary>Holds the direction of the folders, as docs/development.md describes it.</summary>
public class FolderTests
{
    private static readonly FolderGraph Core = GraphOf("JsonLite.Core");

    [Theory]
    [InlineData("JsonLite.Core")]
    [InlineData("JsonLite.Http")]
    [InlineData("JsonLite.Bdd.ReqnrollPlugin")]
    [InlineData("JsonLite.Cli")]
    public void No_folder_leads_back_to_itself(string assembly)
    {
        var graph = GraphOf(assembly);

        var cycles = graph.Folders.Select(folder => graph.Route(folder, folder)).OfType<string>().ToList();

        Assert.NotEmpty(graph.Folders);
        Assert.True(cycles is [], string.Join("\n", cycles));
    }

    [Theory]
    [InlineData("JsonLite.Text")]
    [InlineData("JsonLite.Documents", "JsonLite.Text")]
    public void The_lowest_folders_use_only_these(string folder, params string[] expected)
    {
        var used = Core.Folders.Where(other => Core.Route(folder, other) is not null);

        Assert.Equal(expected, used);
    }

    [Theory]
    [InlineData("JsonLite.Reporting", "JsonLite.Matching")]
    [InlineData("JsonLite.Reporting", "JsonLite.Diffing")]
    [InlineData("JsonLite.Matching", "JsonLite.Reporting")]
    [InlineData("JsonLite.Diffing", "JsonLite.Reporting")]
    [InlineData("JsonLite.Matching", "JsonLite.Dialects")]
    public void Checking_and_wording_are_kept_apart(string folder, string other)
    {
        var route = Core.Route(folder, other);

        Assert.True(route is null, route);
    }

    [Fact]
    public void The_use_of_a_parent_folder_is_seen() =>
        Assert.NotNull(Core.Route("JsonLite.Dialects.Lite", "JsonLite.Dialects"));

    // The public types are left out. They share one namespace, and lie both above the folders (LiteSchema) and below
    // them (JsonLiteException).
    private static FolderGraph GraphOf(string assembly) => new(Assembly.Load(assembly), exempt: "JsonLite");
}
