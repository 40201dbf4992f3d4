using System.Net;
using JsonLite.Http;
using JsonLite.Http.Masking;
using JsonLite.Http.Projects;
using JsonLite.Http.Sending;
using JsonLite.Tests.Steps;
using Microsoft.AspNetCore.Mvc.Testing.Handlers;
using RestSharp;
using RestSharp.Authenticators;

namespace JsonLite.Tests.Wire;

/// <summary>Requests through a client that the user gives.</summary>
public class GivenClientTests : StepTest
{
    private readonly Server _other;
    private readonly Server _server;

    public GivenClientTests()
    {
        _other = Keep(new Server());
        _server = Use(new Server(context => context.Request.Path.Value switch
        {
            "/login" => Server.Answer(context, "{}", 200, "Set-Cookie: sid=a"),
            "/enter" => Server.Answer(context, "", 302, "Location: /new", "Set-Cookie: sid=b"),
            "/logout" => Server.Answer(context, "", 302, "Location: /new", "Set-Cookie: sid=; Max-Age=0"),
            "/moved" => Server.Answer(context, "", int.Parse(context.Request.Query["status"]), "Location: /new"),
            "/away" => Server.Answer(context, "", 302, $"Location: {_other.Url}/new"),
            _ => Server.Answer(context, "{}"),
        }));
    }

    public static TheoryData<string> KeepingCookies => ["default", "sockets", "test server", "rest with container"];

    [Theory]
    [MemberData(nameof(KeepingCookies))]
    [InlineData("rest")]
    public async Task A_cookie_is_sent_once_and_one_that_a_redirect_deletes_stays_deleted(string client)
    {
        UseClient(client);
        await Passes(Get("/login") + Get("/a") + Get("/logout") + Get("/a") + Get("/enter") + Get("/a"));
        Assert.Equal([null, "sid=a", "sid=a", null, null, null, "sid=b", "sid=b"], ValuesOf("Cookie"));
    }

    [Theory]
    [InlineData("without cookies")]
    [InlineData("rest")]
    public async Task A_client_that_keeps_no_cookies_gets_the_scenarios(string client)
    {
        UseClient(client);
        await Passes(Get("/login") + Get("/a") + "And I clear the cookies\n" + Get("/login"));
        await Passes(Get("/a"));
        Assert.Equal([null, "sid=a", null, null], ValuesOf("Cookie"));
    }

    [Theory]
    [MemberData(nameof(KeepingCookies))]
    public async Task Cookies_that_a_client_keeps_cannot_be_cleared(string client)
    {
        UseClient(client);
        var message = await Refuses(Get("/login") + "And I clear the cookies");
        Assert.StartsWith("The cookies cannot be cleared, because your own client keeps them.", message);
    }

    [Theory]
    [InlineData("/login", "sid=a")]
    [InlineData("/enter", "sid=b")]
    public async Task A_cookie_passes_from_one_scenarios_client_to_anothers(string signIn, string cookie)
    {
        var first = SenderWith(Keep(new HttpClient()));
        var second = SenderWith(Keep(new HttpClient()));
        await first.SendAsync(new Request("GET", new Uri(_server.Url + signIn), Headers: []), TimeSpan.FromMinutes(1));

        second.Cookies.Merge(first.Cookies);
        await second.SendAsync(new Request("GET", new Uri(_server.Url), Headers: []), TimeSpan.FromMinutes(1));

        Assert.Equal(cookie, ValuesOf("Cookie").Last());
    }

    [Fact]
    public async Task An_HttpClient_keeps_its_headers_unless_a_step_sets_them()
    {
        var client = Keep(new HttpClient());
        client.DefaultRequestHeaders.UserAgent.ParseAdd("shop-tests/1 (linux) extra/2");
        client.DefaultRequestHeaders.Add("Accept", "text/csv, text/plain");
        Before += api => api.UseClient(client);

        await Passes(Get("/a") + "Given the request header \"User-Agent\" is \"other\"\n" + Get("/a"));

        Assert.Equal(["shop-tests/1 (linux) extra/2", "other"], ValuesOf("User-Agent"));
        Assert.Equal("text/csv, text/plain", ValuesOf("Accept").First());
    }

    [Fact]
    public async Task A_header_that_an_HttpClient_adds_cannot_be_removed()
    {
        var client = Keep(new HttpClient());
        client.DefaultRequestHeaders.Add("Authorization", "Bearer made-up-token");
        Before += api => api.UseClient(client);

        var message = await Refuses("Given I remove the request header \"authorization\"\n" + Get("/a"));

        Assert.Contains("\"Authorization\" cannot be removed, because your own HttpClient adds it", message);
        Assert.Empty(_server.Requests);
    }

    [Fact]
    public async Task A_header_that_a_RestClient_adds_can_be_removed()
    {
        var client = Keep(new RestClient(options => options.Authenticator = new JwtAuthenticator("made-up-token")));
        client.AddDefaultHeader("X-Team", "blue");
        Before += api => api.UseClient(client);

        await Passes(Get("/a") + "Given I remove the request header \"Authorization\"\n" + Get("/a"));

        Assert.Equal(["Bearer made-up-token", null], ValuesOf("Authorization"));
        Assert.Equal(["blue", "blue"], ValuesOf("X-Team"));
    }

    [Theory]
    [InlineData("POST", 302, "GET", "", null)]
    [InlineData("POST", 307, "POST", "[1]", "application/vnd.shop+json")]
    [InlineData("QUERY", 301, "QUERY", "[1]", "application/vnd.shop+json")]
    [InlineData("PUT", 303, "GET", "", null)]
    public async Task The_steps_headers_follow_a_RestClient_on_the_same_origin(
        string method, int status, string lastMethod, string body, string type)
    {
        UseClient("rest");
        await Passes($"""
            Given I use the bearer token "made-up-token"
            And the request headers are:
              | X-Tenant     | acme                      |
              | Cookie       | theme=dark                |
              | Content-Type | application/vnd.shop+json |
            When I send a {method} request to "/moved?status={status}" with body:
              ```
              [1]
              ```
            Then the response status is 200
            """);

        Assert.Equal(["Bearer made-up-token", "Bearer made-up-token"], ValuesOf("Authorization"));
        Assert.Equal(["acme", "acme"], ValuesOf("X-Tenant"));
        Assert.Equal(["theme=dark", "theme=dark"], ValuesOf("Cookie"));
        Assert.Equal(type, ValuesOf("Content-Type").Last());
        Assert.Equal(lastMethod, _server.Requests[^1].Method);
        Assert.Equal(body, _server.Requests[^1].Body);
    }

    [Fact]
    public async Task The_steps_credentials_do_not_follow_a_RestClient_to_another_origin()
    {
        UseClient("rest");
        await Passes("""
            Given I use the bearer token "made-up-token"
            And the request header "X-Api-Key" is "made-up-key"

            """ + Get("/login") + Get("/away"));

        var names = Assert.Single(_other.Requests).Headers.Keys;
        Assert.Equal(["Accept", "Accept-Encoding", "Host", "User-Agent"], names.Order());
    }

    [Fact]
    public async Task A_RestClient_that_follows_no_redirects_follows_none()
    {
        var client = Keep(new RestClient(options => options.FollowRedirects = false));
        Before += api => api.UseClient(client);
        await Passes(Get("/away") + "Then the response status is 302");
    }

    private static string Get(string url) => $"When I send a GET request to \"{url}\"\n";

    private static Sender SenderWith(HttpClient client)
    {
        var sender = new Sender(new Settings(), new Secrets(new Settings()));
        sender.Use(client);
        return sender;
    }

    private IEnumerable<string> ValuesOf(string header) =>
        _server.Requests.Select(request => request.Headers.GetValueOrDefault(header));

    private void UseClient(string kind)
    {
        if (kind.StartsWith("rest"))
        {
            var container = kind == "rest" ? null : new CookieContainer();
            var rest = Keep(new RestClient(options => options.CookieContainer = container));
            Before += api => api.UseClient(rest);
            return;
        }

        var bare = new SocketsHttpHandler { UseCookies = false, AllowAutoRedirect = false };
        HttpMessageHandler handler = kind switch
        {
            "default" => new HttpClientHandler(),
            "sockets" => new SocketsHttpHandler(),
            "test server" => new RedirectHandler { InnerHandler = new CookieContainerHandler { InnerHandler = bare } },
            "without cookies" => bare,
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };
        var client = Keep(new HttpClient(handler));
        Before += api => api.UseClient(client);
    }
}
