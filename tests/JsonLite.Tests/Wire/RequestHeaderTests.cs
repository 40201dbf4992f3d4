using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Wire;

public class RequestHeaderTests : DoubtTest
{
    private const string Get = "When I send a GET request to \"/\"\n";
    private const string Post = "When I send a POST request to \"/\" with body:\n```\n{}\n```\n";

    private readonly Server _server;

    public RequestHeaderTests() => _server = Use(new Server(headers: "Set-Cookie: sid=stored"));

    [Theory]
    [InlineData("Authorization")]
    [InlineData("x-tenant")]
    [InlineData("Accept")]
    [InlineData("Accept-Encoding")]
    [InlineData("User-Agent")]
    [InlineData("Content-Type")]
    public async Task A_removed_header_is_not_sent_until_it_is_set_again(string name)
    {
        Folder.Write("jsonlite.json", """{"headers": {"X-Tenant": "acme"}}""");

        await Passes($"""
            Given I use the bearer token "abc"
            {Post}And I remove the request header "{name}"
            {Post}And the request header "{name}" is "again"
            {Post}
            """);

        Assert.Equal([true, false, true], ValuesOf(name).Select(value => value is not null));
    }

    [Fact]
    public async Task Removing_Authorization_also_leaves_out_the_user_of_the_URL()
    {
        var url = _server.Url.Replace("//", "//ada:made-up@");
        await Passes($"Given I remove the request header \"Authorization\"\nWhen I send a GET request to \"{url}\"");
        Assert.Equal([null], ValuesOf("Authorization"));
    }

    [Fact]
    public async Task Removing_a_misspelt_header_warns()
    {
        const string SignedIn = "Given I use the bearer token \"abc\"\nAnd I remove the request header ";
        await IsSilent(SignedIn + "\"authorization\"\nAnd I remove the request header \"X-Never-Set\"\n" + Get);
        Folder.Write("jsonlite.json", "{}");
        Assert.Contains("\"Authorization\" is still sent", await Warns(SignedIn + "\"Authorisation\"\n" + Get));
    }

    [Fact]
    public async Task Cookies_set_by_hand_can_be_removed_and_all_can_be_cleared()
    {
        const string ByHand = "Given the request headers are:\n| Cookie | sid=mine |\n| Cookie | a=1 |\n";
        await Passes(
            Get + ByHand + Get + "And I remove the request header \"Cookie\"\n" + Get
            + ByHand + "And I clear the cookies\n" + Get + Get);
        Assert.Equal([null, "sid=mine; a=1", "sid=stored", null, "sid=stored"], ValuesOf("Cookie"));
    }

    [Fact]
    public async Task A_cookie_goes_back_as_the_bytes_that_it_came_as()
    {
        const string InUtf8 = "Zo\u00C3\u00AB";
        var server = Keep(new RawServer { HeaderLines = $"Set-Cookie: old=Zo\u00EB\r\nSet-Cookie: new={InUtf8}\r\n" });
        Before = api => api.BaseUrl = new Uri(server.Url);

        await Passes(Get + """
            Then the response cookie "old" is "Zoë"
            And the response cookie "new" is "Zoë"
            Given the request header "Cookie" is "own=Zoë"

            """ + Get);

        Assert.Equal($"own={InUtf8}; old=Zo\u00EB; new={InUtf8}", server.Requests[1].Header("Cookie"));
    }

    [Fact]
    public async Task Two_headers_of_one_name_in_the_settings_are_both_sent_and_shown()
    {
        Folder.Write("jsonlite.json", """{"headers": {"X-Tag": "a", "x-tag": "b"}}""");
        Assert.Contains("-H 'X-Tag: a, b' -H 'Accept", await Fails(Get + "Then the response status is 201"));
        Assert.Equal(["a, b"], ValuesOf("X-Tag"));
    }

    [Theory]
    [InlineData("GET", "Content-Type", "application/json")]
    [InlineData("DELETE", "Content-Language", "de")]
    [InlineData("HEAD", "Expires", "0")]
    [InlineData("POST", "Content-Length", "0")]
    public async Task A_content_header_is_sent_without_a_body(string method, string name, string value)
    {
        await Passes($"Given the request header \"{name}\" is \"{value}\"\nWhen I send a {method} request to \"/\"");
        Assert.Equal([value], ValuesOf(name));
    }

    [Fact]
    public async Task A_wrong_length_is_refused_before_it_is_sent()
    {
        var message = await Refuses("Given the request header \"Content-Length\" is \"41\"\n" + Post);
        Assert.StartsWith("The request header \"Content-Length\" is \"41\", but the body's length is 2.", message);
        Assert.Empty(_server.Requests);
    }

    [Fact]
    public async Task The_length_of_one_body_is_left_off_a_request_without_a_body()
    {
        await Passes("Given the request header \"Content-Length\" is \"2\"\n" + Post + Get);
        Assert.Equal(["2", null], ValuesOf("Content-Length"));
    }

    private IEnumerable<string> ValuesOf(string header) =>
        _server.Requests.Select(request => request.Headers.GetValueOrDefault(header));
}
