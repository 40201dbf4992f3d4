using System.Text;
using System.Text.Json;
using System.Text.Json.JsonDiffPatch;
using System.Text.Json.Nodes;
using BenchmarkDotNet.Attributes;

namespace JsonLite.Benchmarks;

/// <summary>The same work by other libraries, and the plain parsing that none can beat.</summary>
public class Peers
{
    private static readonly JsonDiffOptions Ignoring = new()
    {
        PropertyFilter = (name, _) => name is not ("traceId" or "updatedAt"),
    };

    private readonly Json.Schema.JsonSchema _jsonSchemaNet =
        Json.Schema.JsonSchema.FromText(ReadSchema(), new Json.Schema.BuildOptions { SchemaRegistry = new() });

    private readonly NJsonSchema.JsonSchema _nJsonSchema = NJsonSchema.JsonSchema.FromJsonAsync(ReadSchema()).Result;
    private byte[] _page;
    private byte[] _rerun;

    [Params(1, 10_000)]
    public int Orders { get; set; }

    [GlobalSetup]
    public void Generate()
    {
        _page = Workload.Orders(Orders);
        _rerun = Workload.Orders(Orders, rerun: true);
    }

    [Benchmark]
    public long BarePass()
    {
        var reader = new Utf8JsonReader(_page);
        while (reader.Read())
        {
        }

        return reader.BytesConsumed;
    }

    [Benchmark]
    public void Parse() => JsonDocument.Parse(_page).Dispose();

    // Of equal documents, because DeepEquals cannot ignore a path and would stop at the first order.
    [Benchmark]
    public void DeepEquals()
    {
        using var first = JsonDocument.Parse(_page);
        using var second = JsonDocument.Parse(_page);
        Require(JsonElement.DeepEquals(first.RootElement, second.RootElement));
    }

    [Benchmark]
    public void JsonSchemaNet()
    {
        using var document = JsonDocument.Parse(_page);
        Require(_jsonSchemaNet.Evaluate(document.RootElement).IsValid);
    }

    [Benchmark]
    public void NJsonSchemaValidate() => Require(_nJsonSchema.Validate(Encoding.UTF8.GetString(_page)).Count == 0);

    [Benchmark]
    public void JsonDiffPatch() => Require(JsonNode.Parse(_page).Diff(JsonNode.Parse(_rerun), Ignoring) is null);

    private static string ReadSchema() => File.ReadAllText(Workload.SchemaPath("schema.json"));

    private static void Require(bool passed)
    {
        if (!passed)
        {
            throw new InvalidOperationException("It should pass.");
        }
    }
}
