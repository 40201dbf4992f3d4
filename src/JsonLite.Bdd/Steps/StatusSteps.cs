using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Running;
using Reqnroll;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that check a response's status.</summary>
[Binding]
internal sealed class StatusSteps(StepStatuses statuses, StepRunner runner)
{
    [StepDefinition($"^the response status is {Statuses}$")]
    public void Status(string expected) => runner.Inspect(() => statuses.Require(statuses.Read(expected)));
}
