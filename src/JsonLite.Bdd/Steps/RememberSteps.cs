using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Http;
using JsonLite.Matching;
using JsonLite.Rules;
using JsonLite.Text;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that keep a part of the response as a variable.</summary>
[Binding]
internal sealed class RememberSteps(Scenario scenario, StepRunner runner, StepLocator locator)
{
    [StepDefinition($"^I remember {Quoted} as {Name}$")]
    public void Value(string path, string name) => runner.Inspect(() =>
    {
        var query = PathTemplate.Parse(path, scenario.Variables);
        var anything = new TypeRule(SourcePosition.StartOf(locator.OfStep("step")), JsonTypes.All);
        runner.Require(new Verdict($"to have a value at \"{query.Text}\"", new PathCheck(query, anything).Run(scenario.Json)) { IsPartial = true });

        var found = query.Select(scenario.Json).Found;
        Remember(name, found is [var only] ? only : throw new JsonLiteException(
            $"The path \"{query.Text}\" selects {found.Count} values, and a variable holds one. Pick one with an index or a filter."));
    });

    [StepDefinition($"^I remember the response as {Name}$")]
    public void Response(string name) => runner.Inspect(() => Remember(name, scenario.Json));

    [StepDefinition($"^I remember the response header {Name} as {Name}$")]
    public void ResponseHeader(string header, string name) => runner.Inspect(() =>
    {
        var (wanted, headers) = (scenario.Variables.Fill(header), scenario.HttpResponse.Headers);
        var value = headers.ValueOf(wanted)
            ?? throw new JsonLiteException($"The response has no header \"{wanted}\".{Spelling.SuggestOrList(wanted, [.. headers.Select(known => known.Name).Distinct()])}");
        Remember(name, Node.FromText(value));
    });

    // Away from its path, only its text can show that a value is masked.
    private void Remember(string name, Node value)
    {
        var masks = scenario.Secrets.Masks;
        foreach (var hidden in value.SelfAndDescendants().Where(node => node.Is(JsonTypes.String | JsonTypes.Number) && masks.Hides(node)))
        {
            scenario.Secrets.Add(hidden.Text);
        }

        scenario.Memory.Remember(name, value);
    }
}
