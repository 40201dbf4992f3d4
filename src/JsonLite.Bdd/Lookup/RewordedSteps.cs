using Reqnroll;

namespace JsonLite.Bdd.Lookup;

/// <summary>
/// Runs a check that is written with "should". It takes no arguments, since Reqnroll's reports would put those of the
/// plain wording into the text that was written.
/// </summary>
[Binding]
internal sealed class RewordedSteps(ScenarioContext scenario, BindingSearch search, BindingCaller caller)
{
    [StepDefinition(BindingSearch.NoText)]
    public Task Run()
    {
        var step = scenario.StepContext.StepInfo.StepInstance;
        return caller.CallAsync(search.OursInOtherWords(step)!);
    }
}
