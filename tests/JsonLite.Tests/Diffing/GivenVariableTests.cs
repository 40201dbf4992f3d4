namespace JsonLite.Tests.Diffing;

/// <summary>Variables in a baseline, from options and from flags.</summary>
public sealed class GivenVariableTests : IDisposable
{
    private const string Template = """{"id": ${id}, "url": "/users/${id}/${name}"}""";
    private const string Filled = """{"id": 7, "url": "/users/7/a=\"b\""}""";

    private static readonly DiffOptions Options = new() { Variables = { ["id"] = 7, ["name"] = "a=\"b\"" } };

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Only_the_baseline_is_filled_in()
    {
        Assert.True(JsonDiff.Compare(Template, Filled, Options).IsMatch);
        Assert.False(JsonDiff.Compare("\"${id}\"", "\"${id}\"", Options).IsMatch);
        Assert.True(JsonDiff.Compare("\"${id}\"", "\"${id}\"").IsMatch);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_variable_is_filled_in_after_a_comment_with_any_line_end(string lineEnd)
    {
        var baseline = "// ${unknown}" + lineEnd + "\"user-${id}\"";

        Assert.True(JsonDiff.Compare(baseline, "\"user-7\"", Options).IsMatch);
        Assert.False(JsonDiff.Compare(baseline, "\"user-\"", Options).IsMatch);
    }

    [Fact]
    public void An_unknown_variable_is_an_error()
    {
        var error = Assert.Throws<JsonLiteException>(() => JsonDiff.Compare("${nmae}", "1", Options));

        Assert.Equal("Unknown variable \"nmae\". Did you mean \"name\"?", error.Message);
    }

    [Fact]
    public void An_assertion_fills_its_baseline_and_leaves_no_received_file()
    {
        var path = _folder.Write("user.json", Template);
        JsonAssert.That(Filled).MatchesBaseline(path, Options).IsSameJsonAs(Template, Options);

        Assert.Throws<MismatchException>(() => JsonAssert.That(Filled.Replace('7', '8')).MatchesBaseline(path, Options));

        Assert.False(_folder.Has("user.received.json"));
    }

    [Theory]
    [InlineData("id=7", 0)]
    [InlineData("id=\"7\"", 1)]
    [InlineData("7", 2)]
    public void A_flag_gives_JSON_or_text(string id, int exitCode)
    {
        _folder.Write("user.json", Template);

        var outcome = Shell.JsonLite(_folder, ["diff", "user.json", "-", "--var", id, "--var", "name=a=\"b\""], Filled);

        Assert.Equal(exitCode, outcome.ExitCode);
    }
}
