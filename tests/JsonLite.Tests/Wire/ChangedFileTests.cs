using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Wire;

/// <summary>A file is read once in a run, unless it changes. Each new version here is as long as the old.</summary>
public class ChangedFileTests : StepTest
{
    private const string Get = "When I send a GET request to \"/\"\n";

    private readonly Server _server;

    public ChangedFileTests() => _server = Use(new Server("""{"id": 7}"""));

    [Theory]
    [InlineData(0)]
    [InlineData(60)]
    public async Task Changed_settings_are_noticed(int ageInSeconds)
    {
        Write("jsonlite.json", """{"headers": {"X-Tenant": "a"}}""", ageInSeconds);
        await PassesThrice(Get);
        Folder.Write("jsonlite.json", """{"headers": {"X-Tenant": "b"}}""");
        await Passes(Get);
        File.Delete(Folder.PathOf("jsonlite.json"));
        await Passes(Get);

        var tenants = _server.Requests.Select(request => request.Headers.GetValueOrDefault("X-Tenant"));
        Assert.Equal(["a", "a", "a", "b", null], tenants);
    }

    [Theory]
    [InlineData("the response equals \"order.json\"", 0)]
    [InlineData("the response equals \"order.json\"", 60)]
    [InlineData("the response matches schema \"order.json\"", 0)]
    [InlineData("the response matches schema \"order.json\"", 60)]
    public async Task A_changed_baseline_or_schema_is_noticed(string check, int ageInSeconds)
    {
        Write("order.json", """{"id": 7}""", ageInSeconds);
        await PassesThrice($"{Get}Then {check}");

        Folder.Write("order.json", """{"id": 8}""");

        await Fails($"{Get}Then {check}");
    }

    [Fact]
    public async Task A_new_file_that_comes_earlier_in_the_search_is_noticed()
    {
        const string Steps = Get + "Then the response equals \"order.json\"";
        Write("Baselines/order.json", """{"id": 7}""", ageInSeconds: 60);
        await PassesThrice(Steps);

        Folder.Write("Features/order.json", """{"id": 8}""");

        await Fails(Steps);
    }

    // The first run reads the file, the second compares its bytes, and the third may trust its time stamp.
    private async Task PassesThrice(string steps)
    {
        await Passes(steps);
        await Passes(steps);
        await Passes(steps);
    }

    private void Write(string name, string text, int ageInSeconds) =>
        File.SetLastWriteTimeUtc(Folder.Write(name, text), DateTime.UtcNow.AddSeconds(-ageInSeconds));
}
