using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace JsonLite.Tests.Steps;

public class MaskingTests : StepTest
{
    // Every spelling of it, however escaped, starts with these letters.
    private const string Core = "madeupsecret";
    private const string Secret = $"{Core}/+'é&1";

    private static readonly string[] EchoedHeaders = ["Authorization", "Cookie", "X-Api-Key", "X-Plain"];

    public MaskingTests()
    {
        Folder.Write("jsonlite.json", """{"maskedHeaders": ["X-Api-Key"], "maskedPaths": ["$..pin"]}""");
        Folder.Write("baseline.json", "{}");
        Use(new Server(Echo));
    }

    [Theory]
    [InlineData($"Given I use the bearer token \"{Secret}\"\nWhen I send a GET request to \"/\"")]
    [InlineData($"Given I use basic authentication as \"ada\" with password \"{Secret}\"\nWhen I send a GET request to \"/\"")]
    [InlineData($"Given the request header \"x-api-key\" is \"{Secret}\"\nWhen I send a GET request to \"/html\"")]
    [InlineData($"Given the request header \"Cookie\" is \"a=1; sid={Core}\"\nWhen I send a GET request to \"/\"")]
    [InlineData("When I send a GET request to \"/cookie\"\nAnd I send a GET request to \"/cookie\"")]
    [InlineData($"When I send a GET request to \"/?access_token={Core}\"")]
    [InlineData("Given the request header \"X-Plain\" is \"ENV\"\nWhen I send a GET request to \"/?q=ENV\"")]
    [InlineData("When I send a POST request to \"/\" with body:\n```\n{\"a\": \"ENV\"}\n```")]
    [InlineData($"When I send a POST request to \"/\" with body:\n```\n{{\"pin\": \"{Secret}\"}}\n```")]
    [InlineData($"When I send a POST request to \"/\" with form:\n| password | {Secret} |")]
    [InlineData("When I send a GET request to \"/pin\"")]
    [InlineData("When I send a GET request to \"/pin?cut=1\"")]
    [InlineData("When I send a GET request to \"/pin\"\nAnd I remember \"card.pin\" as \"p\"\nAnd I send a GET request to \"/?q=${p}\"")]
    [InlineData("When I send a GET request to \"/pin\"\nAnd I send a GET request to \"/?q=" + Core + "%2F%2B%27%C3%A9%261\"")]
    [InlineData($"Given the request header \"Content-Type\" is \"application/x-www-form-urlencoded\"\nWhen I send a POST request to \"/\" with body:\n```\na=1&password={Core}\n```")]
    [InlineData("Given the request header \"Content-Type\" is \"text/xml\"\nWhen I send a POST request to \"/\" with body:\n```\n<a>ENV</a>\n```")]
    [InlineData($"When I send a GET request to \"ftp://localhost/?token={Core}\"")]
    public async Task A_secret_is_in_no_message_attachment_or_received_file(string request)
    {
        var variable = Keep(new EnvironmentVariable(Secret));
        string[] checks =
        [
            "status is 500",
            "equals \"baseline.json\"",
            "equals \"new.json\"",
            "matches schema \"new.jsl\"",
            "header \"Set-Cookie\" is \"x\"",
            "header \"X\" is \"ENV\"",
            "at \"$..*\" is 1",
            "at \"card\" is \"ENV\"",
            "at \"padding\" matches \"regex:^ENV\"",
            "at \"query\" matches \"int:ENV\"",
            "at \"ENV\" is 1",
        ];

        // ENV stands for the environment variable. A check uses it only if the request does.
        foreach (var check in checks.Where(check => request.Contains("ENV") || !check.Contains("ENV")))
        {
            var run = await Run($"{request}\nThen the response {check}".Replace("ENV", variable.ToString()));
            Assert.True(run.Error is MismatchException or JsonLiteException, $"{run.Status}: {run.Error}");
            AssertClean(run.Error.ToString());
        }

        var files = Directory.GetFiles(Folder.Path, "*", SearchOption.AllDirectories);
        Assert.All(files, file => AssertClean(File.ReadAllText(file)));
    }

    [Fact]
    public async Task Credentials_in_a_url_are_masked_and_the_base_url_is_not()
    {
        var server = Keep(new Server());
        var variable = Keep(new EnvironmentVariable(server.Url.Replace("//", $"//ada:{Core}@")));

        var message = await Fails($"""
            Given the base URL is "{variable}"
            When I send a GET request to "/a"
            Then the response status is 500
            """);

        Assert.Contains("GET http://localhost:5080/a -> 200 OK", message);
        AssertClean(message);
    }

    [Fact]
    public async Task A_token_in_a_location_or_a_form_response_is_masked()
    {
        Use(new Server($"access_token={Core}2", 201, "text/plain", $"Location: /back#id_token={Core}1"));
        AssertClean(await Fails("When I send a GET request to \"/\"\nThen the response header \"Location\" is \"/\""));
        AssertClean(await Fails("When I send a GET request to \"/\"\nThen the response status is 200"));
    }

    [Fact]
    public async Task A_masked_number_stays_masked_when_its_parent_is_remembered()
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["user.card"]}""");
        Use(new Server("""{"user": {"card": {"number": 4111111111111111}}}"""));

        var message = await Fails("""
            When I send a GET request to "/"
            And I remember "user" as "u"
            And I send a PUT request to "/" with body:
            ```
            [${u}]
            ```
            Then the response status is 500
            """);

        Assert.DoesNotContain("41111", message);
    }

    [Fact]
    public async Task A_value_inside_a_masked_object_is_masked_where_it_is_echoed()
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["login"]}""");
        Use(new Server($$"""{"detail": "The code {{Core}} has run out."}""", 400));

        var message = await Fails($$$"""
            When I send a POST request to "/" with body:
            ```
            {"login": {"codes": ["{{{Core}}}"]}}
            ```
            Then the response status is 200
            """);

        Assert.Contains("The code *** has run out.", message);
        AssertClean(message);
    }

    [Fact]
    public async Task A_word_inside_a_masked_object_does_not_spoil_the_rest_of_a_baseline()
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["card"]}""");
        Use(new Server("""{"card": {"state": "active"}, "state": "active"}"""));

        await Refuses("When I send a GET request to \"/\"\nThen the response equals \"new.json\"");

        var saved = Folder.Read("Features/new.received.json");
        Assert.True(JsonDiff.Compare("""{"card": "***", "state": "active"}""", saved).IsMatch);
    }

    [Fact]
    public async Task A_masked_path_is_found_in_a_response_that_is_not_UTF_8()
    {
        var body = Encoding.Latin1.GetBytes($$"""{"name": "Zoë", "pin": "{{Core}}"}""");
        Use(new Server(body, 200, "application/json; charset=iso-8859-1", $"X-Echo: {Core}"));

        AssertClean(await Fails("When I send a GET request to \"/\"\nThen the response header \"X-Echo\" is \"x\""));
    }

    [Theory]
    [InlineData("Location", $"http://ada:{Core}@localhost/orders/7")]
    [InlineData("Content-Location", $"http://ada:{Core}@localhost/orders/7")]
    [InlineData("Content-Location", $"/orders/7?sig={Core}")]
    public async Task Credentials_in_a_link_that_is_not_followed_are_masked(string header, string url)
    {
        Use(new Server("{}", 201, headers: $"{header}: {url}"));

        AssertClean(await Fails($"When I send a GET request to \"/\"\nThen the response header \"{header}\" is \"/\""));
    }

    [Fact]
    public async Task A_cookie_that_is_a_plain_word_leaves_longer_keys_alone()
    {
        Use(new Server("""{"standardRate": 3, "rates": {"standard": 1}}""", headers: "Set-Cookie: session=standard"));

        var message = await Refuses("When I send a GET request to \"/\"\nThen the response equals \"new.json\"");

        Assert.Contains("A key or comment that holds a secret", message);
        var saved = Folder.Read("Features/new.received.json");
        Assert.True(JsonDiff.Compare("""{"standardRate": 3, "rates": {"***": 1}}""", saved).IsMatch);
    }

    [Fact]
    public async Task Masking_changes_no_verdict()
    {
        await Passes($"When I send a GET request to \"/pin\"\nThen the response at \"card.pin\" is \"{Secret}\"");
        await Fails("When I send a GET request to \"/pin\"\nThen the response at \"card.pin\" is \"***\"");
    }

    [Fact]
    public async Task A_short_secret_is_masked_in_its_header_and_nowhere_else()
    {
        var message = await Fails("""
            Given the request header "X-Api-Key" is "200"
            When I send a GET request to "/"
            Then the response status is 500
            """);

        Assert.Contains("-> 200 OK", message);
        Assert.Contains("-H 'X-Api-Key: ***'", message);
    }

    /// <summary>Answers with what it was sent. At /pin and /cookie it adds a secret of its own.</summary>
    private static async Task Echo(HttpContext context)
    {
        var request = context.Request;
        var echo = new
        {
            query = request.QueryString.Value,
            headers = EchoedHeaders.Select(name => request.Headers[name].ToString()),
            body = await new StreamReader(request.Body).ReadToEndAsync(),
            card = new { pin = request.Path == "/pin" ? Secret : null },
            padding = new string('x', 50) + request.Query["q"],
        };
        if (request.Path == "/cookie")
        {
            context.Response.Headers.SetCookie = $"session={Core}; Path=/";
        }

        await context.Response.WriteAsync(PrefixThatSpoilsJson(request) + JsonSerializer.Serialize(echo));
    }

    private static string PrefixThatSpoilsJson(HttpRequest request)
    {
        if (request.Path == "/html")
        {
            return "<p>";
        }

        var isCutShort = request.Path == "/pin" && request.Query.Count > 0;
        return isCutShort ? "[" : "";
    }

    private static void AssertClean(string text)
    {
        Assert.DoesNotContain(Core[..8], text);
        Assert.DoesNotContain(Convert.ToBase64String(Encoding.UTF8.GetBytes($"ada:{Core}"))[..12], text);
    }
}
