namespace JsonLite.Tests.Diffing;

public class InstantTests
{
    private static readonly DiffOptions AsInstants = new() { TimesAsInstants = true };

    [Theory]
    [InlineData("2030-01-02T03:04:05Z", "2030-01-02T04:04:05+01:00")]
    [InlineData("2030-01-02T03:04:05Z", "2030-01-02T03:04:05.000+00:00")]
    [InlineData("2030-01-01T00:00:00Z", "2029-12-31T18:30:00-05:30")]
    [InlineData("2028-03-01T00:00:00+01:00", "2028-02-29T23:00Z")]
    [InlineData("2030-01-02T03:04:05.123456789012Z", "2030-01-02t05:04:05,1234567890120+02")]
    [InlineData("2030-01-02T03:04:05Z", "20300102T040405+0100")]
    [InlineData("2030-01-02T03:04:05Z", "2030-01-02 04:04:05\\u002B01:00")]
    [InlineData("2016-12-31T23:59:60Z", "2017-01-01T00:59:60+01:00")]
    [InlineData("0001-01-01T00:00:00+01:00", "0001-01-01T01:00:00+02:00")]
    [InlineData("9999-12-31T23:59:59-01:00", "9999-12-31T22:59:59-02:00")]
    public void These_are_one_instant(string old, string now)
    {
        Assert.True(AreSame(old, now, AsInstants));
        Assert.False(AreSame(old, now, new DiffOptions()));
    }

    [Theory]
    [InlineData("2030-01-02T03:04:05Z", "2030-01-02T03:04:05+01:00")]
    [InlineData("2030-01-02T03:04:05+01:00", "2030-01-02T03:04:05-01:00")]
    [InlineData("2030-01-02T03:04:05.1234567Z", "2030-01-02T03:04:05.12345671Z")]
    [InlineData("2030-01-02T03:04:05.1Z", "2030-01-02T03:04:05.01Z")]
    [InlineData("2030-01-02T03:04:05Z", "2030-01-02T03:04:05")]
    [InlineData("2030-01-02T03:04:05.000", "2030-01-02T03:04:05")]
    [InlineData("2030-01-02T00:00:00Z", "2030-01-02")]
    [InlineData("2030-02-30T00:00:00Z", "2030-03-02T00:00:00Z")]
    [InlineData("0000-01-01T00:00:00Z", "0000-01-01T01:00:00+01:00")]
    [InlineData("2016-12-31T23:59:60Z", "2017-01-01T00:00:00Z")]
    [InlineData("2030-01-02T03:04:05Z", "2030-01-02T03:04:05Z\\n")]
    public void These_differ(string old, string now) => Assert.False(AreSame(old, now, AsInstants));

    [Theory]
    [InlineData(3)]
    [InlineData(20)]
    public void Instants_are_paired_in_any_order_and_as_a_key(int count)
    {
        var hours = Enumerable.Range(0, count).ToList();
        var old = Items(hours.Select(hour => $"2030-01-02T{hour:00}:00:00Z"));
        var now = Items(hours.Select(hour => $"2030-01-02T{hour + 1:00}:00:00.0+01:00").Reverse());

        Assert.True(JsonDiff.Compare(old, now, AsInstants with { Unordered = ["$"] }).IsMatch);
        Assert.True(JsonDiff.Compare(old, now, AsInstants with { Unordered = ["$"], Tolerance = 1 }).IsMatch);
        Assert.True(JsonDiff.Compare(old, now, AsInstants with { PairBy = new() { ["$"] = "at" } }).IsMatch);
    }

    [Fact]
    public void A_new_baseline_keeps_its_old_spelling_of_an_instant()
    {
        const string Old = """{"at": "2030-01-02T03:04:05Z", "total": 1}""";
        const string New = """{"at": "2030-01-02T04:04:05+01:00", "total": 2}""";

        Assert.Equal("""{"at":"2030-01-02T03:04:05Z","total":2}""", NewBaseline.Compact(Old, New, AsInstants));
    }

    private static bool AreSame(string old, string now, DiffOptions options) =>
        JsonDiff.Compare($"\"{old}\"", $"\"{now}\"", options).IsMatch;

    private static string Items(IEnumerable<string> times) =>
        "[" + string.Join(", ", times.Select(time => $$"""{"at": "{{time}}"}""")) + "]";
}
