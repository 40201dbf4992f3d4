using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Wire;

public class ConnectionTests : StepTest
{
    private readonly RawServer _server;

    public ConnectionTests()
    {
        _server = Keep(new RawServer());
        Before = api => api.BaseUrl = new Uri(_server.Url);
    }

    public static TheoryData<string> Methods => ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

    [Fact]
    public async Task Three_hundred_scenarios_share_at_most_five_connections()
    {
        var rows = string.Concat(Enumerable.Repeat("| GET |\n| POST |\n", 150));
        var feature = $"Feature: Orders\nScenario Outline: One\n{Send("<method>")}\nExamples:\n| method |\n{rows}";

        await ReqnrollHost.RunFeatureAsync(feature, new(Folder.Path, Folder.PathOf("bin")), Before);

        Assert.Equal(300, _server.Requests.Length);
        Assert.InRange(_server.Requests[^1].Connection, 1, 5);
    }

    [Fact]
    public async Task Scenarios_that_share_a_connection_share_nothing_else()
    {
        var server = Keep(new Server(context =>
            Server.Answer(context, "{}", 200, $"Set-Cookie: sid={context.Request.Path}")));
        Before = api => api.BaseUrl = new Uri(server.Url);

        await Task.WhenAll(Enumerable.Range(0, 20).Select(user => Task.Run(() => Passes($"""
            When I send a GET request to "/{user}?first"
            Given I use the bearer token "{user}"
            And the request header "X-User-{user}" is "yes"
            When I send a GET request to "/{user}"
            """))));

        Assert.Equal(40, server.Requests.Length);
        foreach (var request in server.Requests)
        {
            var user = request.Target[1..];
            string[] own = [$"Authorization=Bearer {user}", $"Cookie=sid=/{user}", $"X-User-{user}=yes"];
            var found = request.Headers
                .Where(header => header.Key is "Authorization" or "Cookie" || header.Key.StartsWith("X-"))
                .Select(header => $"{header.Key}={header.Value}");
            Assert.Equal(user.EndsWith("first") ? [] : own, found.Order());
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public async Task A_connection_that_was_closed_in_between_is_replaced(string method)
    {
        await Passes(Send("GET") + Send("GET"));
        _server.CloseConnections();

        // The socket is closed when the server's blocked read lets go of it.
        await Task.Delay(200);
        await Passes(Send(method));

        Assert.Equal(["GET", "GET", method], _server.Requests.Select(request => request.Method));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public async Task A_server_may_close_after_each_answer_without_saying_so(string method)
    {
        _server.React = _ => Reaction.AnswerAndClose;
        await Passes(string.Concat(Enumerable.Repeat(Send(method), 5)));
        Assert.Equal(5, _server.Requests.Length);
    }

    [Theory]
    [InlineData("POST", Reaction.Close)]
    [InlineData("POST", Reaction.Reset)]
    [InlineData("PUT", Reaction.Close)]
    [InlineData("DELETE", Reaction.Close)]
    public async Task A_request_that_may_have_changed_something_is_not_sent_again(string method, Reaction reaction)
    {
        await Passes(Send("GET"));
        _server.React = _ => reaction;

        var message = await Refuses(Send(method));

        Assert.Contains("It was not sent again, because the server may have handled it.", message);
        Assert.Equal(["GET", method], _server.Requests.Select(request => request.Method));
    }

    [Theory]
    [InlineData(Reaction.Close)]
    [InlineData(Reaction.Reset)]
    public async Task A_read_that_is_dropped_on_a_used_connection_is_sent_again_and_says_so(Reaction reaction)
    {
        _server.React = _ => _server.Requests.Length == 2 ? reaction : Reaction.Answer;

        var run = await Run(Send("GET") + Send("GET"));

        Assert.Null(run.Error);
        Assert.Equal(3, _server.Requests.Length);
        Assert.Equal([$"GET {_server.Url}/a was sent twice, as the server closed a shared connection."], run.Output);
    }

    [Fact]
    public async Task A_read_that_is_dropped_on_a_new_connection_fails()
    {
        _server.React = _ => Reaction.Close;
        var message = await Refuses(Send("GET"));
        Assert.StartsWith("The request got no response: The server closed the connection without an answer.", message);
        Assert.Single(_server.Requests);
    }

    private static string Send(string method) => $"When I send a {method} request to \"/a\"\n";
}
