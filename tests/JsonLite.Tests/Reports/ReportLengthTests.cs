using System.Text.Json.Nodes;
using JsonLite.Tests.Steps;

namespace JsonLite.Tests.Reports;

public class ReportLengthTests : StepTest
{
    private const string Get = "When I send a GET request to \"/x\"\n";

    [Fact]
    public async Task Many_cookies_are_cut_and_counted()
    {
        Use(new Server(headers: [.. Enumerable.Range(0, 100).Select(number => $"Set-Cookie: c{number}=1")]));

        var message = await FailsBriefly("Then the response cookie \"sid\" is present");

        Assert.Contains("... and 26 more lines.", message);
    }

    [Fact]
    public async Task Many_missing_headers_are_cut_and_counted()
    {
        var headers = Members(100, number => JsonNode.Parse("""{"required": true, "schema": {"type": "string"}}"""));
        Folder.Write("api.yaml", $$"""
            openapi: 3.0.0
            info: {title: Shop, version: "1"}
            paths:
              /x:
                get:
                  responses:
                    "200":
                      description: Fine
                      headers: {{headers.ToJsonString()}}
            """);
        Use(new Server(body: ""));

        var message = await FailsBriefly("Then the response matches the OpenAPI description \"api.yaml\"");

        Assert.Contains("... and 80 more mismatches.", message);
    }

    [Fact]
    public async Task Deep_faults_beside_a_long_offer_become_sentences()
    {
        Folder.Write("deep.json", DeepError());
        Use(new Server(DeepError(), status: 400));

        var message = await FailsBriefly("Then the response equals \"deep.json\"");

        Assert.Contains(".inner.k0: expected ", message);
        Assert.Contains("To accept these differences:", message);
    }

    private static JsonObject Members(int count, Func<int, JsonNode> valueOf) =>
        new(Enumerable.Range(0, count).Select(number => KeyValuePair.Create($"k{number}", valueOf(number))));

    private static string DeepError()
    {
        var value = Members(22, _ => Guid.NewGuid().ToString());
        for (var level = 0; level < 7; level++)
        {
            var outer = Members(8, number => number);
            outer.Insert(4, "inner", value);
            value = outer;
        }

        value["errors"] = Members(10, _ => "It is wrong.");
        return value.ToJsonString();
    }

    private async Task<string> FailsBriefly(string check)
    {
        var message = await Fails(Get + check);
        Assert.InRange(message.Split('\n').Length, 1, 80);
        return message;
    }
}
