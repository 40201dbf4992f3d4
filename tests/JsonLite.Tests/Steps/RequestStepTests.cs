using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace JsonLite.Tests.Steps;

public class RequestStepTests : StepTest
{
    [Theory]
    [InlineData("GET")]
    [InlineData("POST")]
    [InlineData("PUT")]
    [InlineData("PATCH")]
    [InlineData("DELETE")]
    [InlineData("HEAD")]
    [InlineData("OPTIONS")]
    [InlineData("QUERY")]
    public async Task Any_method_is_sent_with_or_without_a_body(string method)
    {
        var server = Use(new Server());

        await Passes($$"""
            When I send a {{method}} request to "/a"
            And I send a {{method.ToLower()}} request to "/b" with body:
            ```
            {"é": 1.50}
            ```
            Then the response status is 200
            """);

        var sent = server.Requests.Select(request => (request.Method, request.Target, request.Body));
        Assert.Equal([(method, "/a", ""), (method, "/b", "{\"é\": 1.50}")], sent);
        Assert.Equal("application/json", server.Requests[1].Headers["Content-Type"]);
    }

    [Theory]
    [InlineData("", "/orders", "/orders")]
    [InlineData("/api", "/orders", "/api/orders")]
    [InlineData("/api/", "orders?a=1&a=2&flag&b=x+y%2B", "/api/orders?a=1&a=2&flag&b=x+y%2B")]
    [InlineData("/api?key=1", "/orders?a=1", "/api/orders?a=1&key=1")]
    [InlineData("/api", "", "/api")]
    [InlineData("", "/a b/ü?next=http://x/y", "/a%20b/%C3%BC?next=http://x/y")]
    public async Task A_url_is_appended_to_the_base(string basePath, string url, string target)
    {
        var server = Keep(new Server());
        await Passes($"Given the base URL is \"{server.Url}{basePath}\"\nWhen I send a GET request to \"{url}\"");
        Assert.Equal(target, server.Requests[0].Target);
    }

    [Fact]
    public async Task Headers_last_for_the_scenario_and_a_query_for_one_request()
    {
        var server = Use(new Server());
        Folder.Write("jsonlite.json", """
            {"headers": {"X-Tenant": "default", "X-Version": 2, "Content-Type": "application/vnd.shop+json"}}
            """);

        await Passes("""
            Given the request header "x-tenant" is "Zoë"
            And the request headers are:
              | Accept | text/plain |
              | X-Tag  | a          |
              | X-Tag  | b          |
            And the query parameters are:
              | name | value |
              | q    | a&b=c |
              | q    | ü     |
            When I send a GET request to "/a?page=1"
            And I send a POST request to "/b" with body:
              ```
              {}
              ```
            """);

        Assert.Equal(["/a?page=1&q=a%26b%3Dc&q=%C3%BC", "/b"], server.Requests.Select(request => request.Target));
        Assert.All(server.Requests, request =>
        {
            Assert.Equal("Zoë", request.Headers["X-Tenant"]);
            Assert.Equal("2", request.Headers["X-Version"]);
            Assert.Equal("text/plain", request.Headers["Accept"]);
            Assert.Equal("a, b", request.Headers["X-Tag"]);
            Assert.Equal("application/vnd.shop+json", request.Headers["Content-Type"]);
        });
    }

    [Fact]
    public async Task A_malformed_content_type_is_sent_as_written()
    {
        var server = Use(new Server());

        await Passes("""
            Given the request header "Content-Type" is "json"
            When I send a POST request to "/" with body:
            ```
            {}
            ```
            """);

        Assert.Equal("json", server.Requests[0].Headers["Content-Type"]);
    }

    [Fact]
    public async Task Each_way_to_authenticate_sets_the_header()
    {
        static string Basic(string pair) => $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes(pair))}";
        var server = Use(new Server());

        await Passes($"""
            When I send a GET request to "{server.Url.Replace("//", "//ada:p%40ss@")}/a"
            Given I use the bearer token "abc"
            When I send a GET request to "/a"
            Given I use basic authentication as "zoë" with password "a:b"
            When I send a GET request to "/a"
            """);

        var sent = server.Requests.Select(request => request.Headers["Authorization"]);
        Assert.Equal([Basic("ada:p@ss"), "Bearer abc", Basic("zoë:a:b")], sent);
    }

    [Fact]
    public async Task A_form_and_an_upload_arrive_whole()
    {
        byte[] picture = [0x89, 0x50, 0, 0xFF, 0x24, 0x7B];
        Folder.Write("Features/photo ü.png", picture);
        Use(new Server(async context =>
        {
            var form = await context.Request.ReadFormAsync();
            var fields = form.ToDictionary(field => field.Key, field => field.Value.ToString());
            var files = form.Files.Select(file => new
            {
                file.Name,
                file.FileName,
                file.ContentType,
                Bytes = new BinaryReader(file.OpenReadStream()).ReadBytes(100),
            });
            await context.Response.WriteAsJsonAsync(new { fields, files });
        }));
        var bytes = Convert.ToBase64String(picture);
        var upload = $$"""{"name": "file", "fileName": "photo ü.png", "contentType": "image/png", "bytes": "{{bytes}}"}""";

        await Passes($$"""
            Given the request header "Content-Type" is "application/json"
            When I send a POST request to "/login" with form:
              | name | a&b=c +ü |
              | note |          |
            Then the response at "fields" is {"name": "a&b=c +ü", "note": ""}
            When I upload "photo ü.png" as "file" to "/photos"
            Then the response at "files" is [{{upload}}]
            """);
    }

    [Fact]
    public async Task A_body_file_is_sent_as_its_type()
    {
        var server = Use(new Server());
        Before += api => api.SetVariable("name", "<\"&>");
        Folder.Write("order.json", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("{\"name\": \"${name}\"}")]);
        Folder.Write("order.xml", "<a>${name}</a>");
        Folder.Write("order.bin", [0xFF, .. "${name}"u8]);

        await Passes("""
            When I send a POST request to "/" with the body from "order.json"
            When I send a POST request to "/" with the body from "order.xml"
            When I send a POST request to "/" with the body from "order.bin"
            """);

        var types = server.Requests.Select(request => request.Headers["Content-Type"]);
        var bodies = server.Requests.Select(request => request.Body);
        Assert.Equal(["application/json", "application/xml", "application/octet-stream"], types);
        Assert.Equal(["""{"name": "<\"&>"}""", "<a>&lt;&quot;&amp;&gt;</a>", "\uFFFD${name}"], bodies);
    }

    [Fact]
    public async Task A_sampled_body_prints_its_seed_and_the_setting_replays_it()
    {
        const string Steps = """
            When I send a POST request to "/" with a body sampled from "order.jsd"
            And I send a POST request to "/" with a body sampled from "order.jsd" and the template:
              ```
              {"count": 5}
              ```
            Then the response status is 201
            """;
        var server = Use(new Server());
        Folder.Write("order.jsd", """{"id": "uuid", "count": "int:1:9"}""");

        var report = await Fails(Steps);
        var seed = Regex.Match(report, @"JSONLITE_SEED=(\d+)").Groups[1].Value;
        Folder.Write("jsonlite.json", $$"""{"seed": {{seed}}}""");
        await Fails(Steps);

        var bodies = server.Requests.Select(request => request.Body).ToArray();
        Assert.Equal(bodies[..2], bodies[2..]);
        Assert.All(bodies, body => Assert.True(LiteSchema.Load(Folder.PathOf("order.jsd")).IsMatch(body)));
        Assert.True(LiteSchema.Parse("""{"count": 5}""").IsMatch(bodies[1]));
    }

    [Fact]
    public async Task A_wrong_status_shows_the_body_and_the_request_as_curl()
    {
        Use(new Server("""{"code":"invalid","message":"An order needs an item."}""", 400));
        await Verify(await Fails("""
            Given the request header "X-Tenant" is "o'neill"
            And I use the bearer token "made-up-token"
            When I send a POST request to "/orders?ids[]=1" with body:
              ```
              {
                "items": [], "note": "$(it's)"
              }
              ```
            Then the response status is 201
            """));
    }

    [Theory]
    [InlineData("When I send a GET request to \"/orders\"", "The URL \"/orders\" is relative, and there is no base URL.")]
    [InlineData("Given the base URL is \"localhost:5080\"", "The base URL \"localhost:5080\" is not a valid URL.")]
    [InlineData("When I send a GET request to \"ftp://localhost/a\"", "is not a valid URL")]
    [InlineData("Given the request headers are:\n| X-A | one\\nX-B: two |", "holds a line break")]
    [InlineData("Given the request header \"X A:\" is \"b\"", "is not a header name")]
    [InlineData("Given the request headers are:\n| X-A |", "two columns")]
    [InlineData("Given I use basic authentication as \"a:b\" with password \"c\"", "cannot hold a colon")]
    [InlineData("When I upload \"gone.png\" as \"file\" to \"http://localhost/\"", "The file to upload \"gone.png\" was not found.")]
    [InlineData("Given the response is:\n```\n{}\n```\nThen the response status is 200", "did not come over HTTP")]
    public async Task A_request_that_cannot_be_made_says_what_to_do(string steps, string message) =>
        Assert.Contains(message, await Refuses(steps));

    [Fact]
    public async Task A_refused_connection_fails_the_step_that_sent_it()
    {
        Keep(Server.Refusing(out var url));

        var message = await Refuses($"When I send a GET request to \"{url}/orders\"");

        var lines = message.Split('\n');
        Assert.StartsWith("The request got no response: ", lines[0]);
        Assert.Contains("refused", lines[0]);
        Assert.Equal("GET http://localhost:5080/orders -> no response", lines[1]);
    }

    [Theory]
    [InlineData(false, "The request got no response within 0.3 s.")]
    [InlineData(true, "response within 0.3 s.")]
    public async Task A_server_that_hangs_runs_into_the_time_out(bool startsBody, string message)
    {
        Use(new Server(async context =>
        {
            if (startsBody)
            {
                await context.Response.WriteAsync("[1");
            }

            await Task.Delay(Timeout.Infinite, context.RequestAborted);
        }));
        Folder.Write("jsonlite.json", """{"timeoutSeconds": 0.3}""");
        Assert.Contains(message, await Refuses("When I send a GET request to \"/\""));
    }
}
