using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace JsonLite.Consumer.Tests;

/// <summary>
/// Follows docs/getting-started.md as a reader would. It runs each <c>sh</c> block, applies each <c>diff</c> block, saves
/// each block that starts with a file's name, and seeks each <c>text</c> block in the last command's output.
/// </summary>
[Collection(nameof(Packages))]
public sealed class GettingStartedTests : IDisposable
{
    private const string Description = """
        {
          "openapi": "3.1.0",
          "paths": { "/products": { "get": { "responses": { "200": { "content": { "application/json": { "schema":
            { "type": "array", "items": { "required": ["sku"], "properties": { "price": { "type": "number" } } } }
          } } } } } } }
        }
        """;

    private readonly Packages _packages;
    private readonly TempFolder _folder;
    private readonly Server _readersApi = new(AnswerAsync);
    private readonly List<Outcome> _testRuns = [];

    public GettingStartedTests(Packages packages)
    {
        _packages = packages;
        _folder = packages.NewFolder();
    }

    public void Dispose()
    {
        _readersApi.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void The_page_works_as_typed()
    {
        var page = File.ReadAllText(Repository.PathOf("docs/getting-started.md")).ReplaceLineEndings("\n");

        foreach (Match block in Regex.Matches(page, @"^```(\w+)\n(.*?)\n```$", RegexOptions.Singleline | RegexOptions.Multiline))
        {
            Follow(language: block.Groups[1].Value, lines: block.Groups[2].Value.Split('\n'));
        }

        Assert.Equal([0, 1, 1, 0, 0], _testRuns.Select(run => run.ExitCode));
        Assert.Matches(@"Passed: +2, Skipped: +0", _testRuns[0].Out);
        Assert.Single(_readersApi.Requests, request => request.Target == "/openapi/v1.json");
        Assert.Contains(_packages.ReferenceTo("JsonLite.Bdd"), _folder.Read("Shop.Specs/Shop.Specs.csproj"));
        Assert.Contains("*.received.*", _folder.Read("Shop.Specs/.gitignore"));
        Assert.False(_folder.Has("My.Specs/Support/SampleApi.cs"));
    }

    private static Task AnswerAsync(HttpContext context) => context.Request.Path.Value switch
    {
        "/products" => Server.Answer(context, """[{"sku": "LAMP-1", "price": 9.5}]"""),
        "/openapi/v1.json" => Server.Answer(context, Description),
        _ => Server.Answer(context, "{}", status: 404),
    };

    private void Follow(string language, string[] lines)
    {
        if (language == "sh")
        {
            Array.ForEach(lines, RunCommand);
        }
        else if (language == "diff")
        {
            ApplyDiff(lines);
        }
        else if (language == "text")
        {
            Assert.True(_testRuns[^1].Out.Contains(string.Join('\n', lines)), $"No {lines[0]} in:\n{_testRuns[^1]}");
        }
        else if (lines[0].StartsWith("# "))
        {
            _folder.Write(lines[0]["# ".Length..], string.Join('\n', lines));
        }
    }

    private void RunCommand(string command)
    {
        var words = command.Replace("http://localhost:5080", _readersApi.Url).Split(' ');
        switch (words)
        {
            case ["mv", var from, var to]:
                File.Move(_folder.PathOf(from), _folder.PathOf(to));
                break;
            case ["dotnet", "new", ..]:
                // With a store of its own, this leaves the developer's templates as they are.
                Dotnet.Succeed(_folder.Path, [.. words[1..], "--debug:custom-hive", _folder.PathOf(".templates")]);
                break;
            case ["dotnet", "test", ..]:
                _testRuns.Add(Dotnet.Run(_folder.Path, words[1..]));
                break;
            default:
                Assert.Fail($"This test cannot run \"{command}\".");
                break;
        }
    }

    private void ApplyDiff(string[] lines)
    {
        var file = lines[0]["--- ".Length..];
        var removed = LinesMarked('-', lines[1..]);
        var added = LinesMarked('+', lines[1..]);
        var text = _folder.Read(file);

        Assert.Contains(removed, text);
        _folder.Write(file, text.Replace(removed, added));
    }

    private static string LinesMarked(char mark, string[] lines) =>
        string.Join('\n', lines.Where(line => line[0] == mark).Select(line => line[1..]));
}
