using System.Text.Json;

namespace JsonLite.Tests.CommandLine;

/// <summary>No shell runs here, so the command gets each pattern as it would on Windows.</summary>
public sealed class WildcardTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public WildcardTests()
    {
        _folder.Write("schemas/number.jsd", "\"int\"");
        string[] documents = ["b.json", "a.json", "a.json5", ".hidden.json", "in/c.json", "in/deep/d.json", ".git/e.json"];
        foreach (var document in documents)
        {
            _folder.Write(document, "1");
        }
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("*.json", "a.json b.json")]
    [InlineData("**/*.json", "a.json b.json in/c.json in/deep/d.json")]
    [InlineData("in/**", "in/c.json in/deep/d.json")]
    [InlineData("*/deep/*.json", "in/deep/d.json")]
    [InlineData("in/../a.*", "in/../a.json in/../a.json5")]
    [InlineData("**/**/d.json", "in/deep/d.json")]
    [InlineData(".h*", ".hidden.json")]
    public void A_pattern_gives_its_files_in_order(string pattern, string files) =>
        Assert.Equal(files.Split(' '), FilesChecked(pattern));

    [Fact]
    public void A_pattern_may_be_absolute() =>
        Assert.EndsWith("/in/c.json", Assert.Single(FilesChecked(Path.Combine(_folder.Path, "in", "*.json"))));

    [Fact]
    public void A_mismatch_in_any_file_counts()
    {
        _folder.Write("in/deep/z.json", "\"one\"");

        var outcome = Shell.JsonLite(_folder, ["match", "**/*.jsd", "**/*.json"]);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains("z.json", outcome.Out);
    }

    [Theory]
    [InlineData("match schemas/number.jsd a.json *.jsno", "No file matches the pattern \"*.jsno\".")]
    [InlineData("check nowhere/*.jsd", "No file matches the pattern \"nowhere/*.jsd\".")]
    [InlineData("infer i*", "No file matches the pattern \"i*\".")]
    [InlineData("diff a.json *.json", "must find one file here, but finds 2 files, such as a.json, b.json.")]
    [InlineData("sample schemas/number.jsd --template *.json", "must find one file here")]
    [InlineData("check - -", "Standard input can be read only once")]
    public void This_is_an_error(string commandLine, string message)
    {
        var outcome = Shell.JsonLite(_folder, commandLine.Split(' '));

        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Out));
        Assert.Contains(message, outcome.Error);
    }

    private IEnumerable<string> FilesChecked(string pattern)
    {
        var outcome = Shell.JsonLite(_folder, ["match", "schemas/number.jsd", pattern, "--format", "json"]);
        Assert.True(outcome.ExitCode == 0, outcome.ToString());
        return outcome.Out.TrimEnd().Split('\n')
            .Select(line => JsonElement.Parse(line).GetProperty("file").GetString().Replace('\\', '/'));
    }
}
