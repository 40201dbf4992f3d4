namespace JsonLite.Tests.Steps;

[Collection(nameof(ProcessState))]
public class WellKnownSecretTests : StepTest
{
    private const string Secret = "made-up-value";
    private const string Get = "When I send a GET request to \"/\"\n";

    [Theory]
    [InlineData("""{"password": "made-up-value"}""")]
    [InlineData("""{"user": {"accessToken": "made-up-value"}}""")]
    [InlineData("""[{"New_Password": "made-up-value"}]""")]
    [InlineData("""{"apiKey": {"value": "made-up-value"}}""")]
    [InlineData("""{"secret": ["made-up-value"]}""")]
    [InlineData("""{"note": "it is made-up-value", "client-secret": "made-up-value"}""")]
    [InlineData("""{"inner": "{\"password\": \"made-up-value\"}"}""")]
    [InlineData("""{"token": "made-up-value""")]
    public async Task A_value_under_a_well_known_key_is_in_no_message_or_attachment(string body)
    {
        Use(new Server(body));
        string[] checks = ["status is 500", "equals:\n```\n{}\n```", "at \"$..*\" is 1", "matches schema \"new.jsl\""];
        var post = $"When I send a POST request to \"/\" with body:\n```\n{{\"password\": \"{Secret}-too\"}}\n```\n";
        foreach (var check in checks)
        {
            var run = await Run($"{post}Then the response {check}");
            Assert.DoesNotContain(Secret, run.Error.ToString());
        }

        var files = Directory.GetFiles(Folder.Path, "*", SearchOption.AllDirectories);
        Assert.All(files, file => Assert.DoesNotContain(Secret, File.ReadAllText(file)));
    }

    [Fact]
    public async Task A_secret_of_an_earlier_response_stays_masked()
    {
        Use(new Server(context => Server.Answer(context, $$"""{"{{context.Request.Query["key"]}}": "{{Secret}}"}""")));

        var message = await Fails("""
            When I send a GET request to "/?key=refreshToken"
            And I send a GET request to "/?key=plain"
            Then the response at "plain" is 1
            """);

        Assert.Contains("\"plain\": \"***\"", message);
    }

    [Fact]
    public async Task What_gives_nothing_away_stays_visible()
    {
        Respond("""{"token": null, "nextPageToken": "page-two", "errors": {"password": ["It is too short."]}}""");

        var message = await Fails("Then the response equals:\n```\n{}\n```");

        Assert.Contains("\"token\": null", message);
        Assert.Contains("page-two", message);
        Assert.Contains("It is too short.", message);
    }

    [Theory]
    [InlineData("regex:^ey", "^ey")]
    [InlineData("str:other-value", "another value (masked)")]
    public async Task A_name_hides_an_expected_literal_but_not_a_regex(string rule, string shown)
    {
        Respond("""{"token": "abc"}""");
        Folder.Write("a.jsd", $$"""{"token": "{{rule}}"}""");

        var message = await Fails("Then the response matches schema \"a.jsd\"");

        Assert.Contains(shown, message);
        Assert.DoesNotContain("abc", message);
    }

    [Fact]
    public async Task A_listed_name_is_left_alone()
    {
        Folder.Write("jsonlite.json", """{"unmaskedNames": ["signature"]}""");
        Use(new Server("""{"Signature": "Yours, Ada"}"""));

        var message = await Fails("When I send a GET request to \"/?signature=plain\"\nThen the response status is 201");

        Assert.Contains("Yours, Ada", message);
        Assert.Contains("signature=plain", message);
    }

    [Fact]
    public async Task Headers_keep_the_names_and_attributes_of_cookies()
    {
        string[] headers =
        [
            "Set-Cookie: session=of-grace; Expires=Wed, 21 Oct 2099 07:28:00 GMT; HttpOnly",
            "Set-Cookie: tier=premium; Path=/",
        ];
        Use(new Server(headers: headers));

        var message = await Fails($"""
            Given the request header "X-Api-Key" is "{Secret}"
            {Get}{Get}Then the response header "Set-Cookie" matches "regex:.*Secure"
            """);

        await Verify(message);
    }

    [Theory]
    [InlineData("tier=premium", "premium", "premium")]
    [InlineData("author=Lovelace", "Lovelace", "Lovelace")]
    [InlineData("connect.sid=of-grace", "of-grace", "***")]
    [InlineData("XSRF-TOKEN=of-grace", "of-grace", "***")]
    [InlineData("x=0123456789abcde", "0123456789abcde", "0123456789abcde")]
    [InlineData("x=0123456789abcdef", "0123456789abcdef", "***")]
    public async Task A_cookie_is_masked_elsewhere_by_its_name_or_length(string cookie, string value, string saved)
    {
        Use(new Server($"\"{value}\"", headers: $"Set-Cookie: {cookie}"));

        await Refuses($"{Get}Then the response equals \"a.json\"");

        Assert.Equal($"\"{saved}\"", Folder.Read("Features/a.received.json").Trim());
    }

    [Fact]
    public async Task A_received_file_keeps_the_real_value_and_the_report_names_its_path()
    {
        Respond($$"""{"users": [{"password": "{{Secret}}"}]}""");

        var message = await Refuses("Then the response equals \"a.json\"");

        Assert.Contains(Secret, Folder.Read("Features/a.received.json"));
        Assert.Contains("\"maskedPaths\": [\"$.users[*].password\"]", message);
        Assert.DoesNotContain(Secret, message);
    }

    [Fact]
    public async Task An_update_saves_the_real_value_and_passes_in_strict_mode_with_a_note()
    {
        Keep(new EnvironmentVariable("JSONLITE_UPDATE", "1"));
        Folder.Write("jsonlite.json", """{"strict": true}""");
        Use(new Server($$"""{"token": "{{Secret}}", "echo": "made-up-key"}"""));

        var run = await Run($"""
            Given the request header "X-Api-Key" is "made-up-key"
            {Get}And I remember "token" as "token"
            Then the response equals "a.json"
            """);

        Assert.Null(run.Error);
        Assert.DoesNotContain("***", Folder.Read("Features/a.json"));
        Assert.Contains(run.Output, line => line.Contains("\"maskedPaths\": [\"$.token\", \"$.echo\"]"));
    }
}
