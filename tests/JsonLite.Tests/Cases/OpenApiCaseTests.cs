using System.Text.Json.Nodes;
using JsonLite.Tests.OpenApi;

namespace JsonLite.Tests.Cases;

/// <summary>Holds the exchanges in openapi.json against shop.yaml.</summary>
public class OpenApiCaseTests : OpenApiTest
{
    private static readonly Dictionary<string, JsonNode> ByName =
        JsonNode.Parse(Read("openapi.json")).AsArray().ToDictionary(exchange => (string)exchange["name"]);

    public static TheoryData<string> Names => [.. ByName.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_exchange_has_its_verdict(string name)
    {
        var exchange = ByName[name];
        var headers = exchange["headers"].AsObject().Select(header => $"{header.Key}: {header.Value}");
        Describe(Read("shop.yaml"));

        var verdict = Check($"{exchange["method"]} {exchange["url"]}", (int)exchange["status"], (string)exchange["body"], [.. headers]);

        Assert.Equal((bool)exchange["match"], verdict.Passed);
    }

    private static string Read(string file) => File.ReadAllText(Repository.PathOf($"tests/JsonLite.Tests/Cases/{file}"));
}
