namespace JsonLite.Tests.Steps;

[Collection(nameof(ProcessState))]
public class SwitchTests : StepTest
{
    private const string Step = "Then the response differs from \"order.json\" only in id";

    private void Updating() => Keep(new EnvironmentVariable("JSONLITE_UPDATE", "1"));

    [Fact]
    public async Task An_update_writes_a_missing_baseline_and_then_only_real_changes()
    {
        Updating();
        Respond("""{"id":1,"name":"Zoë","total":1.50}""");
        await Passes(Step);
        Assert.Equal("{\n  \"id\": 1,\n  \"name\": \"Zoë\",\n  \"total\": 1.50\n}\n", Folder.Read("Features/order.json"));

        // One run never updates a file twice, so the second update gets a copy.
        Folder.Write("Features/copy.json", Folder.Read("Features/order.json"));
        Respond("""{"total":2,"name":"Zo\u00eb","id":2}""");
        await Passes(Step.Replace("order.json", "copy.json"));
        Assert.Equal("{\n  \"id\": 1,\n  \"name\": \"Zoë\",\n  \"total\": 2\n}\n", Folder.Read("Features/copy.json"));
        Assert.Equal(2, Directory.GetFiles(Folder.PathOf("Features")).Length);
    }

    [Theory]
    [InlineData("{\"a\": 1}", "<html>")]
    [InlineData("{\"a\": 1}", "")]
    [InlineData("{\"a\": 1}", "{\"a\": 2, \"a\": 3}")]
    [InlineData("<<<<<<< HEAD\n{\"a\": 1}", "{}")]
    public async Task An_update_never_involves_what_is_not_json(string baseline, string response)
    {
        Updating();
        Folder.Write("order.json", baseline);
        Respond(response);
        await Refuses(Step);
        Assert.Equal(baseline, Folder.Read("order.json"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF\r\n")]
    public async Task An_empty_baseline_fails_until_it_is_accepted(string baseline)
    {
        Folder.Write("order.json", baseline);
        Respond("[]");
        Assert.Contains("is saved as /shop/order.received.json", await Refuses(Step));
        Updating();
        await Passes(Step);
        Assert.Equal("[]\n", Folder.Read("order.json"));
    }

    [Fact]
    public async Task An_update_does_not_excuse_a_broken_rule()
    {
        Updating();
        Respond("""{"id": "seven"}""");

        var message = await Fails("Then the response differs from \"order.json\" only in:\n| id | int |");

        Assert.Contains("expected an integer", message);
    }

    [Fact]
    public async Task A_masked_value_is_saved_as_stars_and_must_be_listed()
    {
        Updating();
        Folder.Write("jsonlite.json", """{"maskedPaths": ["token"]}""");
        Respond("""{"id": 1, "token": {"value": 12}}""");

        var message = await Fails(Step);

        Assert.Contains(
            "A masked value is saved as \"***\", which will differ. List its path after \"only in\": \"$.token\".", message);
        Assert.Equal("{\n  \"id\": 1,\n  \"token\": \"***\"\n}\n", Folder.Read("Features/order.json"));
        await Passes($"{Step}, token");
    }

    [Fact]
    public async Task The_base_url_variable_overrides_the_settings_and_a_step_overrides_both()
    {
        var server = Keep(new Server());
        Folder.Write("jsonlite.json", $$"""{"baseUrl": "{{server.Url}}/file"}""");
        Keep(new EnvironmentVariable("JSONLITE_BASE_URL", $"{server.Url}/variable"));

        await Passes($"""
            When I send a GET request to "a"
            Given the base URL is "{server.Url}/step"
            When I send a GET request to "a"
            """);

        Assert.Equal(["/variable/a", "/step/a"], server.Requests.Select(request => request.Target));
    }

    [Fact]
    public async Task The_seed_variable_replays_a_sample()
    {
        var server = Use(new Server());
        Keep(new EnvironmentVariable("JSONLITE_SEED", "42"));
        var schemaFile = Folder.Write("id.jsd", "\"uuid\"");

        await Passes($"When I send a POST request to \"/\" with a body sampled from \"{schemaFile}\"");

        Assert.Equal(LiteSchema.Parse("\"uuid\"", Dialect.Dsl).Sample(42), server.Requests[0].Body);
    }

    [Fact]
    public async Task Colour_and_the_full_report_are_off_until_asked_for()
    {
        const string Check = "Then the response at \"[*]\" is 0";
        Respond($"[{string.Join(',', Enumerable.Range(1, 200))}]");
        var plain = await Fails(Check);
        Assert.DoesNotContain('\e', plain);
        Assert.DoesNotContain("$[199]", plain);

        Keep(new EnvironmentVariable("JSONLITE_COLOR", "always"));
        Keep(new EnvironmentVariable("JSONLITE_FULL", "1"));
        var full = await Fails(Check);
        Assert.Contains("\e[31m", full);
        Assert.Contains("$[199]", full);
    }
}
