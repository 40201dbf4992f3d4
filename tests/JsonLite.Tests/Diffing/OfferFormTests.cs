namespace JsonLite.Tests.Diffing;

/// <summary>One offer of every kind, as options, as an assertion's argument and as flags.</summary>
public class OfferFormTests
{
    private const string Heading = "To accept these differences:\n";

    private const string Old = """
        {"id": 1, "etag": "a", "by": "ada@example.com", "at": "2030-01-02T03:04:05Z", "total": 0.3,
         "lines": [{"sku": "A", "orderId": 1}, {"sku": "B", "orderId": 1}]}
        """;

    private const string New = """
        {"id": 2, "etag": "b", "by": "bo@example.com", "at": "2030-01-02T04:04:05+01:00", "total": 0.30000000000000004,
         "lines": [{"sku": "B", "orderId": 2}, {"sku": "A", "orderId": 2}]}
        """;

    [Fact]
    public async Task As_options()
    {
        var pasted = new DiffOptions
        {
            Unordered = ["$.lines"],
            Tolerance = 0.000000001m,
            TimesAsInstants = true,
            ConsistentIds = ["$.id", "$.lines[*].orderId"],
            Rules = { ["$.by"] = "email" },
            OnlyIn = ["etag", "$.by"],
        };

        Assert.True(JsonDiff.Compare(Old, New, pasted).IsMatch);
        Assert.False(JsonDiff.Compare(Old, New.Replace("bo@", "bo"), pasted).IsMatch);
        await Verify(JsonDiff.Compare(Old, New, new DiffOptions { OnlyIn = ["etag"] }).ToString());
    }

    [Theory]
    [InlineData("[1, 2, 4]", ".DiffersFromBaselineOnlyIn(PATH, \"id\", \"$.list[2]\")")]
    [InlineData("[3, 2, 1]", ".MatchesBaseline(PATH, new DiffOptions { Unordered = [\"$.list\"], OnlyIn = [\"id\"] })")]
    public void As_an_assertion(string list, string expected)
    {
        using var folder = new TempFolder();
        var path = folder.Write("old.json", """{"id": 1, "list": [1, 2, 3]}""");
        var subject = JsonAssert.That($$"""{"id": 2, "list": {{list}}}""");

        var failure = Assert.Throws<MismatchException>(() => subject.DiffersFromBaselineOnlyIn(path, "id"));

        Assert.EndsWith(expected.Replace("PATH", Documents.JsonText.Quote(path)), failure.Message);
    }

    [Fact]
    public async Task As_flags()
    {
        using var folder = new TempFolder();
        folder.Write("old.json", Old);
        folder.Write("new.json", New);
        string[] command = ["diff", "old.json", "new.json"];

        var report = Shell.JsonLite(folder, command).Out;

        var flags = report.Split(Heading)[1].Trim().Split(' ').Select(word => word.Trim('\''));
        Assert.Equal(0, Shell.JsonLite(folder, [.. command, .. flags]).ExitCode);
        await Verify(report);
    }

    [Theory]
    [InlineData("$[?@.k == 'a'].v=regex:x=1", 0)]
    [InlineData("$[?@.k == 'a'].v=regex:x=2", 1)]
    [InlineData("uuid", 2)]
    public void A_rule_in_a_flag_may_hold_equals_signs_and_so_may_its_path(string flag, int exitCode)
    {
        using var folder = new TempFolder();
        folder.Write("a.json", """[{"k": "a", "v": "x=1"}]""");

        Assert.Equal(exitCode, Shell.JsonLite(folder, ["diff", "a.json", "a.json", "--rule", flag]).ExitCode);
    }
}
