using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace JsonLite.Consumer.Tests.Support;

/// <summary>
/// The API that the features in Acceptance/ talk to. The first part of the path picks the route, after any "/api".
/// </summary>
public sealed class AcceptanceApi
{
    private const int GzipTrailerLength = 8;

    private const string Problem =
        """{"title": "An error occurred.", "status": 500, "detail": "There is no column Totl."}""";

    private const string Expired =
        "WWW-Authenticate: Bearer error=\"invalid_token\", error_description=\"It ran out at noon\"";

    private readonly ConcurrentDictionary<string, string> _things = [];
    private readonly ConcurrentDictionary<string, int> _logins = [];
    private readonly ConcurrentDictionary<string, int> _turns = [];
    private int _lastId;

    public async Task AnswerAsync(HttpContext context)
    {
        var reply = await ReplyToAsync(context.Request);
        context.Response.StatusCode = reply.Status;
        foreach (var header in reply.Headers)
        {
            var nameAndValue = header.Split(':', 2);
            context.Response.Headers.Append(nameAndValue[0], nameAndValue[1].Trim());
        }

        if (reply.Body.Length > 0)
        {
            await context.Response.Body.WriteAsync(reply.Body);
        }
    }

    private async Task<Reply> ReplyToAsync(HttpRequest request)
    {
        var body = ((MemoryStream)request.Body).ToArray();
        var parts = request.Path.Value.Split('/').Skip(1).SkipWhile(part => part == "api").ToArray();
        var id = parts.ElementAtOrDefault(1);
        return parts[0] switch
        {
            "echo" => Json(await Echo.DescribeAsync(request, body)),
            "mirror" => new Reply(200, body, $"Content-Type: {request.ContentType}"),
            "answer" => await AsAskedAsync(request.Query),
            "turns" => NextTurn(id, request.Query),
            "things" => Things(request.Method, id, body),
            "login" => LogIn(body),
            "me" => Me(request.Headers),
            "cut-gzip" => CutGzip(),
            "expired" => Text("", 401, Expired),
            "read-only" => Text("", 405, "Allow: GET, OPTIONS"),
            "broken" => Text(Problem, 500, "Content-Type: application/problem+json"),
            "sign-in-page" => SignInPage(),
            "openapi.json" => Json(File.ReadAllText(Folders.PathOfOurs("Acceptance/contracts/things.json"))),
            _ => Error(404, "no such route"),
        };
    }

    // The query gives the status, the text, a delay in milliseconds, and any number of header=Name:Value.
    private static async Task<Reply> AsAskedAsync(IQueryCollection query)
    {
        var delay = query["delay"].SingleOrDefault("0");
        var status = query["status"].SingleOrDefault("200");
        await Task.Delay(int.Parse(delay));
        return Text(query["text"].ToString(), int.Parse(status), query["header"].ToArray());
    }

    // Each call gets the next of the statuses, and then the last again.
    private Reply NextTurn(string key, IQueryCollection query)
    {
        var statuses = query["statuses"].ToString().Split(',');
        var turn = _turns.AddOrUpdate(key, 0, (_, last) => Math.Min(last + 1, statuses.Length - 1));
        return Json($$"""{"turn": {{turn}}}""", int.Parse(statuses[turn]));
    }

    private Reply Things(string method, string id, byte[] body)
    {
        if (method == "POST")
        {
            return AddThing(JsonNode.Parse(body).AsObject());
        }

        if (id is null)
        {
            return Json($"[{string.Join(',', _things.Values)}]");
        }

        if (!_things.TryGetValue(id, out var thing))
        {
            return Error(404, "no such thing");
        }

        if (method == "DELETE")
        {
            _things.TryRemove(id, out _);
            return Text("", 204);
        }

        return Json(thing);
    }

    private Reply AddThing(JsonObject thing)
    {
        var id = Interlocked.Increment(ref _lastId);
        thing.Insert(0, "id", id);
        _things[$"{id}"] = thing.ToJsonString();
        return Json(thing.ToJsonString(), 201, $"Location: /things/{id}");
    }

    private Reply LogIn(byte[] body)
    {
        var user = (string)JsonNode.Parse(body)["user"];
        _logins.AddOrUpdate(user, 1, (_, count) => count + 1);
        return Json($$"""{"token": "token-of-{{user}}"}""", 200, $"Set-Cookie: session=of-{user}; Path=/; HttpOnly");
    }

    private Reply Me(IHeaderDictionary headers)
    {
        var user = headers.Authorization.ToString().Replace("Bearer token-of-", "");
        if (!_logins.TryGetValue(user, out var logins))
        {
            return Error(401, "who?");
        }

        return Json($$"""{"user": "{{user}}", "logins": {{logins}}, "cookie": "{{headers.Cookie}}"}""");
    }

    private static Reply CutGzip()
    {
        var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Optimal))
        {
            gzip.Write("""{"a":1}"""u8);
        }

        return new Reply(200, compressed.ToArray()[..^GzipTrailerLength], "Content-Encoding: gzip");
    }

    // The title comes too late to be in the start of the body that a report shows.
    private static Reply SignInPage()
    {
        var links = string.Concat(Enumerable.Repeat("<link rel=\"icon\">\n", 30));
        return Text($"<html><head>\n{links}<title>Please sign in</title></head></html>", 200, "Content-Type: text/html");
    }

    private static Reply Error(int status, string cause) => Json($$"""{"error": "{{cause}}"}""", status);

    private static Reply Json(string json, int status = 200, params string[] headers) =>
        Text(json, status, ["Content-Type: application/json; charset=utf-8", .. headers]);

    private static Reply Text(string text, int status, params string[] headers) =>
        new(status, Encoding.UTF8.GetBytes(text), headers);

    private sealed record Reply(int Status, byte[] Body, params string[] Headers);
}
