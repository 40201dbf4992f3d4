using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Paths;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that remember what has to be decoded first: a body, a token or JSON in a string.</summary>
[Binding]
internal sealed class DecodingSteps(Scenario scenario, ResponseValues values, StepRunner runner, BodyFailures failures)
{
    [StepDefinition($"^I remember the request body as {Name}$")]
    public void RequestBody(string name) => runner.Inspect(() =>
    {
        var request = scenario.Response.Exchange?.Request
            ?? throw new JsonLiteException("There is no request whose body to remember. Send one first.");
        Remember(name, SentBody.ValueOf(request, scenario.Settings.Limits));
    });

    [StepDefinition($"^I remember the JSON in {Quoted} as {Name}$")]
    public void JsonInString(string path, string name) => runner.Inspect(() =>
    {
        var text = values.At(path, JsonTypes.String);
        var json = DocumentReader.Read(text.Text, OriginOf(text), scenario.Settings.Limits).Root;
        if (scenario.Secrets.Masks.Hides(text))
        {
            scenario.Memory.MakeSecret(json);
        }

        RememberFromBody(name, json);
    });

    [StepDefinition($"^I remember the claims of {Quoted} as {Name}$")]
    public void Claims(string path, string name) => runner.Inspect(() =>
    {
        var token = values.At(path, JsonTypes.String);
        RememberFromBody(name, EmbeddedJson.Claims(token.Text, OriginOf(token), scenario.Settings.Limits));
    });

    [StepDefinition($"^I remember the JSON lines of the response as {Name}$")]
    public void JsonLines(string name) => runner.Inspect(() =>
    {
        var lines = EmbeddedJson.Lines(scenario.Response.RequireWhole().ReadText(), scenario.Settings.Limits);

        // A masked path starts at the root of each line.
        lines.ForEach(scenario.Secrets.Collect);
        RememberFromBody(name, Node.Parse(CompactJson.Array(lines.Select(line => line.RawText))));
    });

    [StepDefinition($"^I remember {Quoted} in the response text as {Name}$")]
    public void RegexGroup(string regex, string name) => runner.Inspect(() =>
    {
        var response = scenario.Response.RequireWhole();
        var found = new TextRegex(regex, scenario.Variables).Find(response.ReadText());
        if (found is null)
        {
            throw failures.Mismatch($"Expected response text to have a match of /{regex}/, but it has none.");
        }

        RememberFromBody(name, Node.FromText(found));
    });

    private static Origin OriginOf(Node text) => new($"text at {PathText.Of(text)}");

    private void RememberFromBody(string name, Node value)
    {
        scenario.Response.NoteAsOwn(value);
        Remember(name, value);
    }

    private void Remember(string name, Node value)
    {
        scenario.Secrets.CollectGiven(value);
        scenario.Memory.Remember(name, value);
    }
}
