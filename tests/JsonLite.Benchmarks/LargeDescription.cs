using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;
using RestSharp;

namespace JsonLite.Benchmarks;

/// <summary>
/// An OpenAPI description of 10 MB with 1,000 operations. One of them returns the page of orders. The others each have a
/// schema of their own, and those refer to each other, as a real API's do.
/// </summary>
public sealed class LargeDescription : IDisposable
{
    /// <summary>The argument with which this program runs one first check.</summary>
    public const string FirstCheckCommand = "openapi-first";

    private const int Operations = 1000;
    private const int PropertiesOfASchema = 40;
    private const int NewProcesses = 5;
    private const string FileName = "api.json";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("jsonlite-");

    public LargeDescription()
    {
        File.WriteAllText(DescriptionPath, Describe().ToJsonString(new JsonSerializerOptions { WriteIndented = true }));
        if (new FileInfo(DescriptionPath).Length < 10_000_000)
        {
            throw new InvalidOperationException("The description is smaller than the target says.");
        }
    }

    private string DescriptionPath => Path.Combine(_folder.FullName, FileName);

    /// <summary>Prints the seconds and the megabytes that one check takes in this process.</summary>
    /// <remarks>Its operation's schema leads to all the others, which is the most that a first check can compile.</remarks>
    public static void RunFirstCheck(string path)
    {
        var response = ResponseTo("/v1/things1/7", """{"field0": "a", "left": {"field1": "b"}}"""u8.ToArray());
        var clock = Stopwatch.StartNew();
        JsonAssert.That(response).MatchesOpenApi(path);

        var megabytes = Process.GetCurrentProcess().PeakWorkingSet64 / 1e6;
        Console.WriteLine(FormattableString.Invariant($"{clock.Elapsed.TotalSeconds} {megabytes}"));
    }

    /// <summary>The median time of the first check in a new process, and the most memory that any such process had.</summary>
    public (double Seconds, double Megabytes) MeasureFirstCheck()
    {
        var runs = Enumerable.Range(0, NewProcesses).Select(_ => FirstCheckInNewProcess()).ToList();
        var median = runs.Select(run => run.Seconds).Order().ElementAt(NewProcesses / 2);
        return (median, runs.Max(run => run.Megabytes));
    }

    public Action LaterCheck(int orders)
    {
        var response = ResponseTo("/v1/customers/7/orders", Workload.Orders(orders));
        var path = DescriptionPath;
        return () => JsonAssert.That(response).MatchesOpenApi(path);
    }

    /// <summary>The same response against the same schema, which is in a file of its own.</summary>
    public static Action SchemaAlone(int orders)
    {
        var response = ResponseTo("/v1/customers/7/orders", Workload.Orders(orders));
        var path = Workload.SchemaPath("schema.json");
        return () => JsonAssert.That(response).MatchesLiteSchema(path);
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private static RestResponse ResponseTo(string path, byte[] body) => new(new RestRequest(path))
    {
        StatusCode = HttpStatusCode.OK,
        ResponseUri = new Uri($"http://localhost{path}"),
        ContentHeaders = [new HeaderParameter("Content-Type", "application/json; charset=utf-8")],
        RawBytes = body,
    };

    private static JsonObject Describe()
    {
        var paths = new JsonObject { ["/customers/{id}/orders"] = PathItem("Orders") };
        var schemas = new JsonObject { ["Orders"] = JsonNode.Parse(File.ReadAllText(Workload.SchemaPath("schema.json"))) };
        for (var number = 1; number < Operations; number++)
        {
            paths[$"/things{number}/{{id}}"] = PathItem($"Thing{number}");
            schemas[$"Thing{number}"] = Thing(number);
        }

        return new JsonObject
        {
            ["openapi"] = "3.1.0",
            ["servers"] = JsonNode.Parse("""[{"url": "https://shop.example/v1"}]"""),
            ["paths"] = paths,
            ["components"] = new JsonObject { ["schemas"] = schemas },
        };
    }

    private static JsonNode PathItem(string schema) => JsonNode.Parse($$"""
        {
          "get": {
            "operationId": "get{{schema}}",
            "parameters": [{ "name": "id", "in": "path", "required": true, "schema": { "type": "integer" } }],
            "responses": {
              "200": { "description": "OK", "content": { "application/json": { "schema": {{ReferenceTo(schema)}} } } },
              "404": { "description": "Not found" }
            }
          }
        }
        """);

    private static JsonObject Thing(int number)
    {
        var properties = new JsonObject
        {
            ["left"] = ReferenceTo($"Thing{Math.Min(2 * number, Operations - 1)}"),
            ["right"] = ReferenceTo($"Thing{Math.Min((2 * number) + 1, Operations - 1)}"),
        };
        for (var field = 0; field < PropertiesOfASchema; field++)
        {
            properties[$"field{field}"] = new JsonObject
            {
                ["type"] = "string",
                ["maxLength"] = 100,
                ["description"] = $"Field {field} of thing {number}. It is made up, and is explained at about the length "
                    + "at which public APIs explain their fields.",
            };
        }

        return new JsonObject { ["type"] = "object", ["properties"] = properties };
    }

    private static JsonObject ReferenceTo(string schema) => new() { ["$ref"] = $"#/components/schemas/{schema}" };

    private (double Seconds, double Megabytes) FirstCheckInNewProcess()
    {
        string[] arguments = [FirstCheckCommand, DescriptionPath];
        var start = new ProcessStartInfo(Environment.ProcessPath, arguments) { RedirectStandardOutput = true };
        using var process = Process.Start(start);
        var figures = process.StandardOutput.ReadToEnd().Split(' ');
        var seconds = double.Parse(figures[0], CultureInfo.InvariantCulture);
        var megabytes = double.Parse(figures[1], CultureInfo.InvariantCulture);
        return (seconds, megabytes);
    }
}
