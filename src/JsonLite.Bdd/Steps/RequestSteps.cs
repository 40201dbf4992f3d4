using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.CleaningUp;
using JsonLite.Bdd.Requesting;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that send one request, at once or as a clean-up.</summary>
[Binding]
internal sealed class RequestSteps(
    Scenario scenario,
    Requests requests,
    Bodies bodies,
    SampledBodies samples,
    Afterwards afterwards,
    StepDescriptions descriptions,
    RequestDoubts doubts,
    StepRunner runner)
{
    private const string SendTo = $"{Afterwards.Pattern}I send an? ([A-Za-z]+) request to";

    // A URL may hold quotes, so without this the step that has no body would also take those that go on to name a file.
    private const string NoFileFollows = "(?!.*\" with (?:the body|a body sampled) from \")";

    [StepDefinition($"^{SendTo} {NoFileFollows}{Quoted}$")]
    public Task WithoutBody(string method, string url) => SendAsync(method, url, makeBody: () => null);

    [StepDefinition($"^{SendTo} {Quoted} with body:$")]
    public Task WithBody(string method, string url, string docString) =>
        SendAsync(method, url, () => bodies.FromText(docString));

    [StepDefinition($"^{SendTo} {Quoted} with the body from {Name}$")]
    public Task WithBodyFile(string method, string url, string file) =>
        SendAsync(method, url, () => bodies.FromFile(file));

    [StepDefinition($"^{SendTo} {Quoted} with a body sampled from {Name}$")]
    public Task WithSample(string method, string url, string schema) =>
        SendAsync(method, url, () => samples.From(schema));

    [StepDefinition($"^{SendTo} {Quoted} with a body sampled from {Name} and the template:$")]
    public Task WithSampleAndTemplate(string method, string url, string schema, string docString) =>
        SendAsync(method, url, () => samples.From(schema, docString));

    [StepDefinition($"^{SendTo} {Quoted} with form:$")]
    public Task WithForm(string method, string url, DataTable table) => SendAsync(method, url, () =>
    {
        var fields = FieldTable.Read(table, scenario.Variables);
        doubts.OfFields(table);
        return new RequestBody.Form(fields);
    });

    [StepDefinition($"^{SendTo} {Quoted} with multipart form:$")]
    public Task WithMultipartForm(string method, string url, DataTable table) =>
        SendAsync(method, url, () => bodies.Multipart(PartTable.Read(table)));

    [StepDefinition($"^{Afterwards.Pattern}I upload {Name} as {Name} to {Quoted}$")]
    public Task Upload(string file, string field, string url) =>
        SendAsync("POST", url, () => bodies.Upload(file, field));

    private Task SendAsync(string method, string url, Func<RequestBody?> makeBody)
    {
        if (afterwards.IsAskedFor)
        {
            runner.Prepare(() => afterwards.Send(requests.BuildAside(method, url, makeBody)));
            return Task.CompletedTask;
        }

        return runner.SendAsync(async () =>
        {
            var request = requests.Build(method, url, makeBody);
            var exchange = await requests.SendAsync(request).ConfigureAwait(false);
            requests.Conclude(exchange);
            await descriptions.RequireOfEveryResponseAsync().ConfigureAwait(false);
        });
    }
}
