using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Diagnosis;

public class LossTests : StepTest
{
    private const string Time = "\"2030-01-02T03:04:05Z\"";

    [Theory]
    [InlineData("10.456", "10.46", "it has been rounded to 2 decimals")]
    [InlineData("10.25", "10.2", "it has been rounded to 1 decimal")]
    [InlineData("10.25", "10.3", "it has been rounded to 1 decimal")]
    [InlineData("-19.99", "-20", "it has been rounded to 0 decimals")]
    [InlineData(Time, "\"2030-01-02T03:04:05\"", "it has lost its offset")]
    [InlineData(Time, "\"2031-05-06T07:08:09.123\"", "it has lost its offset")]
    [InlineData("\"Zoë\"", "\"ZoÃ«\"", "its UTF-8 has been read as Latin-1 or Windows-1252")]
    [InlineData("\"5 €\"", "\"5 â‚¬\"", "its UTF-8 has been read as Latin-1 or Windows-1252")]
    public async Task What_a_value_has_lost_is_named(string old, string now, string loss) =>
        Assert.Contains($"<- expected {old}; {loss}\n", await Report(old, now));

    [Theory]
    [InlineData("10.456", "10.47")]
    [InlineData("10.5", "11.5")]
    [InlineData("0.4", "0")]
    [InlineData("1e400", "2e400")]
    [InlineData("\"10.456\"", "\"10.46\"")]
    [InlineData(Time, "\"2030-01-02T03:04:06Z\"")]
    [InlineData(Time, "\"soon\"")]
    [InlineData("\"Zoë\"", "\"Chloë\"")]
    public async Task A_plain_change_gets_no_remark(string old, string now) =>
        Assert.Contains($"<- expected {old}\n", await Report(old, now));

    [Fact]
    public async Task A_masked_value_gets_no_remark()
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["a"]}""");

        Assert.DoesNotContain("rounded", await Report("10.456", "10.46"));
    }

    private Task<string> Report(string old, string now)
    {
        Folder.Write("order.json", $$"""{"a": {{old}}}""");
        Respond($$"""{"a": {{now}}}""");
        return Fails("Then the response equals \"order.json\"");
    }
}
