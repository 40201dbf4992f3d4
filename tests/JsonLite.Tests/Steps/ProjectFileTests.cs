namespace JsonLite.Tests.Steps;

public class ProjectFileTests : StepTest
{
    public ProjectFileTests() => Respond("1");

    [Fact]
    public async Task Each_place_wins_over_the_later_ones()
    {
        Folder.Write("jsonlite.json", """{"folders": ["Contracts\\v2"]}""");
        foreach (var folder in new[] { "bin/Features", ".", "Baselines", "Schemas", "Contracts/v2", "Features" })
        {
            Folder.Write($"{folder}/sub/one.jsl", "1");
            await Passes("Then the response matches schema \"sub\\one.jsl\"\nAnd the response matches schema \"sub/one.jsl\"");
            Folder.Write($"{folder}/sub/one.jsl", "2");
        }
    }

    [Fact]
    public async Task A_file_that_is_not_found_lists_the_places_and_a_near_name()
    {
        Folder.Write("Schemas/order.jsd", "1");
        await Verify(await Refuses("Then the response matches schema \"ordre.jsd\""));
    }

    [Fact]
    public async Task A_copy_in_the_output_folder_counts_as_a_baseline_only_without_the_source()
    {
        Folder.Write("bin/Baselines/one.json", "1");
        await Refuses("Then the response equals \"one.json\"");
        HasSource = false;
        await Passes("Then the response equals \"one.json\"");
    }

    [Fact]
    public async Task An_inline_schema_refers_to_files_in_the_usual_places()
    {
        Folder.Write("Schemas/common.jsl", """{"!defs": {"two": 2}}""");

        var message = await Fails("Then the response matches schema:\n```\n{\"!ref\": \"common.jsl#two\"}\n```");

        Assert.Contains("common.jsl:1", message);
    }

    [Theory]
    [InlineData("""{"baseURL": "x"}""", "jsonlite.json:1:2: Unknown setting \"baseURL\". Did you mean \"baseUrl\"?")]
    [InlineData("""{"masks": []}""", "Unknown setting \"masks\". Use baseUrl, headers, ")]
    [InlineData("""{"timeoutSeconds": "30"}""", "\"timeoutSeconds\" takes a number of seconds")]
    [InlineData("""{"timeoutSeconds": 0}""", "\"timeoutSeconds\" takes a number of seconds")]
    [InlineData("""{"maskedPaths": "token"}""", "\"maskedPaths\" takes a list of strings.")]
    [InlineData("""{"maskedPaths": ["a["]}""", "jsonlite.json:1:18: The path \"a[\" is not valid")]
    [InlineData("""{"headers": {"A": null}}""", "\"headers.A\" takes a string.")]
    [InlineData("""{"maxDepth": 0}""", "\"maxDepth\" takes a whole number from 1")]
    [InlineData("[]", "must be an object")]
    [InlineData("{'a': 1}", "The settings file \"jsonlite.json\" is not valid JSON at line 1, column 2: single quotes")]
    public async Task A_fault_in_the_settings_is_named(string settings, string message)
    {
        Before = null;
        Folder.Write("jsonlite.json", settings);
        Assert.Contains(message, await Refuses("When I send a GET request to \"/\""));
    }

    [Fact]
    public async Task The_settings_may_have_comments_a_byte_order_mark_and_variables()
    {
        var server = Keep(new Server());
        var url = Keep(new EnvironmentVariable(server.Url));
        var key = Keep(new EnvironmentVariable("made-up-key"));
        var settings = $$"""
            {
             // Ours
             "baseUrl": "{{url}}/api", "headers": {"X-Key": "{{key}}"},
            }
            """;
        Folder.Write("jsonlite.json", "\uFEFF" + settings.ReplaceLineEndings("\r\n"));

        await Passes("When I send a GET request to \"/a\"");

        Assert.Equal("/api/a", server.Requests[0].Target);
        Assert.Equal("made-up-key", server.Requests[0].Headers["X-Key"]);
    }
}
