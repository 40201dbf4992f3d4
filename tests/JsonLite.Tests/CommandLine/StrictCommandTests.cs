using System.Text.Json;

namespace JsonLite.Tests.CommandLine;

public sealed class StrictCommandTests : IDisposable
{
    private const string Warning = "order.schema.json:1:20: \"requierd\" is ignored";

    private readonly TempFolder _folder = new();

    public StrictCommandTests()
    {
        _folder.Write("order.schema.json", """{"type": "object", "requierd": ["id"]}""");
        _folder.Write("order.json", "{}");
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_match_lists_its_warnings_and_passes()
    {
        var outcome = Shell.JsonLite(_folder, ["match", "order.schema.json", "order.json", "--format", "json"]);

        var line = JsonElement.Parse(outcome.Out);
        Assert.Equal(0, outcome.ExitCode);
        Assert.True(line.GetProperty("match").GetBoolean());
        Assert.StartsWith(Warning, line.GetProperty("warnings")[0].GetString());
        Assert.Single(outcome.Error.Trim().Split('\n'));
    }

    [Fact]
    public void The_flag_makes_a_match_fail()
    {
        var outcome = Shell.JsonLite(_folder, ["match", "order.schema.json", "order.json", "--strict"]);

        Assert.Equal(1, outcome.ExitCode);
        Assert.Contains(Warning, outcome.Out);
    }

    [Fact]
    public void A_diff_warns_of_a_doubtful_rule_and_the_flag_makes_it_fail()
    {
        string[] diff = ["diff", "order.json", "order.json", "--rule", "customer.email=absent"];

        var lenient = Shell.JsonLite(_folder, diff);
        var strict = Shell.JsonLite(_folder, [.. diff, "--strict"]);

        Assert.Equal(0, lenient.ExitCode);
        Assert.Contains("only because $.customer is missing", lenient.Error);
        Assert.Equal(1, strict.ExitCode);
    }

    [Fact]
    public void The_variable_makes_a_check_fail()
    {
        var outcome = Shell.JsonLite(_folder, ["check", "order.schema.json"], environment: new() { ["JSONLITE_STRICT"] = "1" });

        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(Warning, outcome.Error);
        Assert.Empty(outcome.Out);
    }

    [Fact]
    public void A_pass_without_a_warning_passes_in_strict_mode()
    {
        var outcome = Shell.JsonLite(_folder, ["diff", "order.json", "order.json", "--strict", "--format", "json"]);

        Assert.Equal(0, outcome.ExitCode);
        Assert.Equal("""{"file": "order.json", "match": true, "mismatches": []}""", outcome.Out.Trim());
    }
}
