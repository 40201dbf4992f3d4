using JsonLite.Bdd.State;
using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Bdd.Running;

/// <summary>
/// Lets a step warn of something that is no part of a verdict. <see cref="StepRunner"/> writes the warning when the
/// step ends, and in strict mode fails the step.
/// </summary>
internal sealed class StepWarnings(Scenario scenario, StepLocator locator)
{
    /// <summary>The running step's file and line.</summary>
    public string Here => SourcePosition.StartOf(locator.OfStep(new Origin("step"))).ToString();

    /// <summary>Warns of the running step.</summary>
    public void Add(string doubt, string remedy) => Add(new Warning(Here, doubt, remedy));

    public void Add(Warning warning) => scenario.Context.Warnings.Add(warning);
}
