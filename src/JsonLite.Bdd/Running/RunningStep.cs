using Reqnroll;
using Reqnroll.Bindings;

namespace JsonLite.Bdd.Running;

/// <summary>The step that Reqnroll is running.</summary>
internal sealed class RunningStep(ScenarioContext scenario)
{
    public StepInfo Info => scenario.StepContext.StepInfo;

    /// <summary>Where it is written, if it is one of the steps of a defined step. Otherwise this is null.</summary>
    public InnerStep? Inner => scenario.StepContext.GetValueOrDefault(nameof(InnerStep)) as InnerStep;

    public bool IsInDefinedStep => Inner is not null;

    /// <summary>Its text for an offer to start from. In a defined step, it still has its placeholders.</summary>
    public string TextToEdit => Inner?.Written.Text ?? Info.Text;

    public string ScenarioTitle => scenario.ScenarioInfo.Title;

    /// <summary>The keyword as it was written, with the space after it, such as "And ".</summary>
    public string Keyword => Info.StepInstance?.Keyword ?? "Then ";

    /// <summary>Whether it is a Given, When or Then step. An "And" has the type of the step before it.</summary>
    public StepDefinitionType Type => Info.StepDefinitionType;

    /// <summary>Whether its own keyword is "Then", in any language. An "And" after a "Then" does not count.</summary>
    public bool StartsWithThen => Info.StepInstance?.StepDefinitionKeyword == StepDefinitionKeyword.Then;
}
