using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http;
using JsonLite.Text;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that keep a part of the response as a variable.</summary>
[Binding]
internal sealed class RememberSteps(Scenario scenario, ResponseValues values, StepRunner runner)
{
    [StepDefinition($"^I remember {Quoted} as {Name}$")]
    public void Value(string path, string name) => runner.Inspect(() =>
    {
        var value = values.At(path, JsonTypes.All);
        KeepMasked(value);
        scenario.Memory.Remember(name, value);
    });

    [StepDefinition($"^I remember the response as {Name}$")]
    public void Response(string name) =>
        runner.Inspect(() => scenario.Memory.Remember(name, scenario.Response.ReadJson()));

    [StepDefinition($"^I remember the response header {Name} as {Name}$")]
    public void ResponseHeader(string header, string name) => runner.Inspect(() =>
    {
        var headerName = scenario.Variables.Fill(header);
        var response = scenario.Response.RequireHttp();
        var value = response.Headers.ValueOf(headerName) ?? throw NoSuchHeader(headerName, response.Headers);
        scenario.Memory.Remember(name, Links.ValueOf(new Header(headerName, value), response));
    });

    private static JsonLiteException NoSuchHeader(string name, IEnumerable<Header> headers)
    {
        var knownNames = headers.Select(header => header.Name).Distinct().ToList();
        var suggestion = Spelling.SuggestOrList(name, knownNames);
        return new JsonLiteException($"The response has no header \"{name}\".{suggestion}");
    }

    // Away from its masked path, a value can be known only by its text, so that text becomes a secret.
    private void KeepMasked(Node value)
    {
        var keepsItsPaths = value.Parent is null;
        if (keepsItsPaths)
        {
            return;
        }

        var masks = scenario.Secrets.Masks;
        foreach (var part in value.SelfAndDescendants())
        {
            if (part.Is(JsonTypes.String | JsonTypes.Number) && masks.HidesByPath(part))
            {
                scenario.Secrets.Add(part.Text);
            }
        }
    }
}
