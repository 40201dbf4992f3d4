using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Http.Checks;
using JsonLite.Matching;
using JsonLite.Reporting;
using JsonLite.Rules;

namespace JsonLite.Bdd.Checking;

/// <summary>Finds the one value of the response that a step is to remember.</summary>
internal sealed class ResponseValues(Scenario scenario, StepRules rules, StepRunner runner)
{
    public Node At(string pathTemplate, JsonTypes types)
    {
        // This runs as a check, so that a path that leads nowhere gets the usual report.
        var path = PathTemplate.Parse(pathTemplate, scenario.Variables);
        var what = types == JsonTypes.All ? "a value" : TypeWording.Describe(types);
        var check = new PathCheck(path, new TypeRule(rules.Here, types));
        runner.Require(new PathRulesCheck($"to have {what} at \"{path.Text}\"", [check]));

        var found = path.Select(scenario.Response.ReadJson()).Found;
        if (found.Count != 1)
        {
            throw new JsonLiteException(
                $"The path \"{path.Text}\" selects {found.Count} values, and a variable holds one. "
                + "Pick one with an index or a filter.");
        }

        return found[0];
    }
}
