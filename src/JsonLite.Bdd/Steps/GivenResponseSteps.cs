using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using Reqnroll;
using Reqnroll.Bindings;

namespace JsonLite.Bdd.Steps;

/// <summary>The step that sets a response without sending a request.</summary>
[Binding]
internal sealed class GivenResponseSteps(Scenario scenario, StepRunner runner, RunningStep running)
{
    [StepDefinition("^the response is:$")]
    public void ResponseIs(string docString) => runner.Prepare(() =>
    {
        if (ReadsAsCheck())
        {
            throw new JsonLiteException(
                "\"the response is:\" sets the response, so here it would check nothing. "
                + "To check, write \"the response equals:\". To set, start the step with \"Given\".");
        }

        scenario.Response.Set(scenario.Variables.FillJson(docString));
    });

    private bool ReadsAsCheck()
    {
        if (running.Type == StepDefinitionType.Then)
        {
            return true;
        }

        // After "When I send ...", an "And the response is:" would replace the answer that it seems to check.
        var hasSentRequest = scenario.Response.Exchange?.Request is not null;
        return running.Type == StepDefinitionType.When && hasSentRequest;
    }
}
