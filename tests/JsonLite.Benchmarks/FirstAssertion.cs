using System.Diagnostics;
using FluentAssertions;

namespace JsonLite.Benchmarks;

/// <summary>What a test run pays once: loading assemblies, compiling code and reading the schema.</summary>
public static class FirstAssertion
{
    private const int NewProcesses = 15;

    private const string Order = """
        {"total": 1, "orders": [{"id": 1, "traceId": "t", "status": "new", "updatedAt": "u", "gift": false, "note": null,
          "customer": {"id": 1, "name": "Ada", "country": "DE"}, "items": [{"sku": "SKU-00001", "quantity": 1, "price": 9.5}]}]}
        """;

    public static readonly Dictionary<string, Action> Cases = new()
    {
        ["FluentAssertions alone"] = () => Order.Should().StartWith("{"),
        ["MatchLiteSchema, inline"] = () => Order.Should().MatchLiteSchema("""{"total": 1}"""),
        ["MatchDslSchema, orders.jsd"] = () => Order.Should().MatchDslSchema(Workload.SchemaPath("jsd")),
        ["BeSameJsonAs, one path listed"] = () =>
        {
            var baseline = Order.Replace("\"t\"", "\"x\"");
            Order.Should().BeSameJsonAs(baseline, new DiffOptions { OnlyIn = ["$.orders[*].traceId"] });
        },
        ["JsonSchema.Net, orders.schema.json"] = () =>
        {
            var schema = Json.Schema.JsonSchema.FromFile(Workload.SchemaPath("schema.json"));
            var result = schema.Evaluate(System.Text.Json.JsonElement.Parse(Order));
            result.IsValid.Should().Be(Order.Length > 0);
        },
    };

    public static void RunOne(string name)
    {
        var clock = Stopwatch.StartNew();
        Cases[name]();
        Console.WriteLine(clock.ElapsedMilliseconds);
    }

    public static void Print()
    {
        foreach (var name in Cases.Keys)
        {
            var times = Enumerable.Range(0, NewProcesses).Select(_ => InNewProcess(name));
            var median = times.Order().ElementAt(NewProcesses / 2);
            Console.WriteLine($"| {name} | {median} ms |");
        }
    }

    private static int InNewProcess(string name)
    {
        var start = new ProcessStartInfo(Environment.ProcessPath, ["first", name]) { RedirectStandardOutput = true };
        using var process = Process.Start(start);
        return int.Parse(process.StandardOutput.ReadToEnd());
    }
}
