using JsonLite.Files;

namespace JsonLite.Tests.CommandLine;

public sealed class AcceptCommandTests : IDisposable
{
    private const string Old = "{\n  \"total\": 1\n}\n";
    private const string New = "{\n  // Checked by hand.\n  \"total\": 2\n}\n";

    private readonly TempFolder _folder = new();

    public AcceptCommandTests()
    {
        _folder.Write("Baselines/order.json", Old);
        _folder.Write("Baselines/order.received.json", New);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task With_no_terminal_it_only_lists()
    {
        _folder.Write("Baselines/new.received.json", "[1]");
        var before = Files();

        var outcome = Shell.JsonLite(_folder, ["accept"], input: "y\ny\n");

        Assert.Equal(before, Files());
        Assert.Equal(Old, _folder.Read("Baselines/order.json"));
        await Verify(outcome.ToString().Replace('\\', '/'));
    }

    [Fact]
    public async Task All_takes_what_is_safe_and_lists_the_rest()
    {
        _folder.Write("Baselines/cut.received.json", "{\"total\": ");
        _folder.Write("Baselines/conflict.json", "<<<<<<< HEAD");
        _folder.Write("Baselines/conflict.received.json", "{}");
        _folder.Write("Baselines/user.json", "{\"name\": \"Ada\"}");
        SaveReceived("Baselines/user.json", "{\"title\": \"Broken\"}", errorStatus: 500);
        _folder.Write("Schemas/item.received.jsd", "{\"id\": \"int\"}");
        _folder.Write("Schemas/line.jsd", "{\"id\": \"int:1:\"}");
        _folder.Write("Schemas/line.received.jsd", "{\"id\": \"int\"}");

        var outcome = Shell.JsonLite(_folder, ["accept", "--all"]);

        Assert.Equal(New, _folder.Read("Baselines/order.json"));
        Assert.Contains("Ada", _folder.Read("Baselines/user.json"));
        await Verify($"{outcome}\n\n{string.Join('\n', Files())}".Replace('\\', '/'));
    }

    [Fact]
    public void A_good_version_replaces_an_error_and_its_note()
    {
        SaveReceived("Baselines/order.json", "{}", errorStatus: 500);
        SaveReceived("Baselines/order.json", New, errorStatus: null);
        SaveReceived("Baselines/renamed.json", "{}", errorStatus: 404);
        File.Move(_folder.PathOf("Baselines/renamed.received.json"), _folder.PathOf("Baselines/renamed.json"));

        var outcome = Shell.JsonLite(_folder, ["accept", "Baselines", "--all"]);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal(["Baselines/order.json", "Baselines/renamed.json"], Files());
    }

    [Fact]
    public void It_leaves_other_folders_and_other_tools_alone()
    {
        string[] others =
        [
            "Tests/bin/Debug/a.received.json", "Tests/.git/a.received.json", "Tests/a.received.json", "Tests/a.verified.json",
            "Tests/a.json.0a1b.received.tmp", "Tests/x.received.y/a.json", "Tests/a.received.b.json",
        ];
        Array.ForEach(others, name => _folder.Write(name, "{}"));
        var before = Files();

        var outcome = Shell.JsonLite(_folder, ["accept", "Tests", "--all"]);

        Assert.Equal("There are no received files.\n(exit code 0)", outcome.ToString());
        Assert.Equal(before, Files());
    }

    [Fact]
    public void A_missing_folder_is_an_error() => Assert.Equal(
        "error: The folder \"Nowhere\" was not found.\n(exit code 2)",
        Shell.JsonLite(_folder, ["accept", "Nowhere"]).ToString());

    private void SaveReceived(string name, string text, int? errorStatus) =>
        ReceivedFile.Save(_folder.PathOf(name), () => text, "It", errorStatus);

    private string[] Files()
    {
        var files = Directory.GetFiles(_folder.Path, "*", SearchOption.AllDirectories);
        return [.. files.Select(file => Path.GetRelativePath(_folder.Path, file).Replace('\\', '/')).Order(StringComparer.Ordinal)];
    }
}
