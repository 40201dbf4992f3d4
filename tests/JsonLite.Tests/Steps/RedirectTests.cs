namespace JsonLite.Tests.Steps;

public class RedirectTests : StepTest
{
    private const string SignedIn = """
        Given I use the bearer token "made-up-token"
        And the request header "X-Api-Key" is "made-up-key"
        When I send a GET request to "/login"

        """;

    private Server Redirecting(int status, string target) => Use(new Server(context => context.Request.Path.Value switch
    {
        "/login" => Server.Answer(context, "{}", 200, "Set-Cookie: session=made-up-session"),
        "/old" => Server.Answer(context, "", status, $"Location: {target}", "Set-Cookie: hop=1"),
        _ => Server.Answer(context, "{}"),
    }));

    [Theory]
    [InlineData(301, "GET", "")]
    [InlineData(302, "GET", "")]
    [InlineData(303, "GET", "")]
    [InlineData(307, "POST", "[1]")]
    [InlineData(308, "POST", "[1]")]
    public async Task On_the_same_origin_credentials_and_cookies_follow(int status, string method, string body)
    {
        var server = Redirecting(status, "/new");

        await Passes(SignedIn + """
            And I send a POST request to "/old" with body:
            ```
            [1]
            ```
            Then the response status is 200
            """);

        var last = server.Requests[^1];
        Assert.Equal((method, "/new", body), (last.Method, last.Target, last.Body));
        Assert.Equal("Bearer made-up-token", last.Headers["Authorization"]);
        Assert.Equal("made-up-key", last.Headers["X-Api-Key"]);
        Assert.Equal("session=made-up-session; hop=1", last.Headers["Cookie"]);
    }

    [Theory]
    [InlineData(302)]
    [InlineData(307)]
    public async Task To_another_origin_no_credential_follows(int status)
    {
        var other = Keep(new Server("{}", 401));
        Redirecting(status, $"{other.Url}/new");

        var message = await Fails(SignedIn + "And I send a GET request to \"/old\"\nThen the response status is 200");

        Assert.Equal(["Accept", "Accept-Encoding", "Host", "User-Agent"], Assert.Single(other.Requests).Headers.Keys.Order());
        Assert.Contains("Redirected to http://localhost:5080/new. Credentials do not follow to another origin.", message);
    }

    [Fact]
    public async Task A_password_in_a_form_is_not_sent_on_to_another_origin()
    {
        var other = Keep(new Server());
        Redirecting(307, $"{other.Url}/new");

        var fromTable = await Refuses("""
            When I send a POST request to "/old" with form:
            | password | abc |
            """);
        var fromDocString = await Refuses("""
            Given the request header "Content-Type" is "application/x-www-form-urlencoded"
            When I send a POST request to "/old" with body:
            ```
            password=abc
            ```
            """);

        Assert.Contains("its body holds a secret", fromTable);
        Assert.Contains("its body holds a secret", fromDocString);
        Assert.Empty(other.Requests);
    }

    [Theory]
    [InlineData("""{"pin": 1234}""")]
    [InlineData("""{"pin": {"digits": "12345678"}}""")]
    public async Task A_value_at_a_masked_path_is_not_sent_on_to_another_origin(string body)
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["pin"]}""");
        var other = Keep(new Server());
        Redirecting(307, $"{other.Url}/new");

        var message = await Refuses($"When I send a POST request to \"/old\" with body:\n```\n{body}\n```");

        Assert.Contains("its body holds a secret", message);
        Assert.Empty(other.Requests);
    }

    [Fact]
    public async Task A_body_with_nothing_at_its_masked_path_is_sent_on_to_another_origin()
    {
        Folder.Write("jsonlite.json", """{"maskedPaths": ["pin"]}""");
        var other = Keep(new Server());
        Redirecting(307, $"{other.Url}/new");

        await Passes("When I send a POST request to \"/old\" with body:\n```\n{\"pin\": null}\n```");

        Assert.Single(other.Requests);
    }

    [Fact]
    public async Task A_loop_ends_with_an_error()
    {
        Redirecting(302, "/old");

        var message = await Refuses("When I send a GET request to \"/old\"");

        Assert.StartsWith("The request was redirected more than 20 times.", message);
    }

    [Fact]
    public async Task A_redirect_can_be_checked_itself()
    {
        Redirecting(302, "/new");

        await Passes("""
            Given redirects are not followed
            When I send a GET request to "/old"
            Then the response status is 302
            And the response header "Location" is "/new"
            """);
    }

    [Fact]
    public async Task Cookies_end_with_their_scenario()
    {
        var server = Redirecting(302, "/new");
        await Passes("When I send a GET request to \"/login\"\nAnd I send a GET request to \"/a\"");
        await Passes("When I send a GET request to \"/a\"");
        Assert.Equal([false, true, false], server.Requests.Select(request => request.Headers.ContainsKey("Cookie")));
    }
}
