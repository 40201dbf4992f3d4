using System.Text;
using JsonLite.Findings;
using JsonLite.Http;
using JsonLite.Http.Masking;
using JsonLite.Http.OpenApi;
using JsonLite.Http.OpenApi.Descriptions;
using JsonLite.Http.OpenApi.Routing;
using JsonLite.Http.Projects;
using JsonLite.Http.Reporting;
using JsonLite.Reporting;

namespace JsonLite.Tests.OpenApi;

/// <summary>Checks responses against a description in a folder of its own, which messages call api.yaml.</summary>
public abstract class OpenApiTest : IDisposable
{
    protected const string Json = "Content-Type: application/json";

    private Exchange _lastExchange;
    private Secrets _secrets;

    protected TempFolder Folder { get; } = new();

    public void Dispose() => Folder.Dispose();

    protected void Describe(string yaml) => Folder.Write("api.yaml", yaml);

    /// <summary>Describes <c>GET /a</c>, whose responses start on line 5.</summary>
    protected void DescribeResponses(string responses, string schemas = "{}", string version = "3.0.3") => Describe($$"""
        openapi: {{version}}
        paths:
          /a:
            get:
              responses: {{responses}}
        components:
          schemas: {{schemas}}
        """);

    protected void DescribeBody(string schema, string schemas = "{}", string type = "application/json") =>
        DescribeResponses("{200: {content: {'" + type + "': {schema: " + schema + "}}}}", schemas);

    /// <param name="request">The method and the path, such as "GET /a".</param>
    internal Verdict Check(string request, int status = 200, string body = "", params string[] headers) =>
        CheckOf(request, status, body, headers).Run();

    internal bool IsExempt(string exemption, string request, int status = 200) =>
        CheckOf(request, status, body: "", headers: []).IsExempt([Exemption.Parse(exemption)]);

    internal string ReportOf(Verdict verdict)
    {
        Assert.False(verdict.Passed);
        return Failures.ReportFor(_lastExchange, _secrets).Lines(verdict).ToText().ReplaceLineEndings("\n");
    }

    internal void ShouldPassSilently(Verdict verdict)
    {
        if (!verdict.Passed)
        {
            Assert.Fail(ReportOf(verdict));
        }

        Assert.Empty(verdict.Warnings);
    }

    internal void ShouldFailWith(string words, Verdict verdict)
    {
        var report = ReportOf(verdict);
        Assert.True(report.Contains(words), report);
    }

    private ResponseCheck CheckOf(string request, int status, string body, string[] headers)
    {
        var methodAndPath = request.Split(' ');
        var exchange = new Exchange
        {
            Request = new Request(methodAndPath[0], new Uri("http://localhost" + methodAndPath[1]), Headers: []),
            Status = status,
            Headers = [.. headers.Select(header => header.Split(": ", 2)).Select(parts => new Header(parts[0], parts[1]))],
            Body = Encoding.UTF8.GetBytes(body),
        };
        _lastExchange = exchange;
        _secrets = new Secrets(new Settings());
        _secrets.Collect(exchange);

        var description = DescriptionFiles.Get(Folder.PathOf("api.yaml"), "api.yaml", new SchemaOptions());
        return new ResponseCheck(description, new ActualResponse(exchange, _secrets, () => exchange.ReadJson(new JsonLimits())));
    }
}
