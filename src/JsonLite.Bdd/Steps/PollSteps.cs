using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.Checking;
using JsonLite.Bdd.Requesting;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http.Checks;
using Reqnroll;
using static JsonLite.Bdd.Arguments.SchemaWords;
using static JsonLite.Bdd.Steps.Words;

namespace JsonLite.Bdd.Steps;

/// <summary>The steps that wait for a resource to reach a state.</summary>
[Binding]
internal sealed class PollSteps(
    Scenario scenario,
    Requests requests,
    StepSchemas schemas,
    StepStatuses statuses,
    StepClaims claims,
    Poller poller,
    StepRunner runner)
{
    private const string PollUntil = $"I poll {Quoted} for up to {Amount} seconds? until";

    [StepDefinition($"^{PollUntil} it matches schema {FileArgument.Pattern}$")]
    public Task UntilFile(string url, string seconds, string schema) =>
        PollAsync(url, seconds, () => LoadOnce(schemas.File(schema)));

    [StepDefinition($"^{PollUntil} it matches {DialectName}:$")]
    public Task UntilInline(string url, string seconds, string dialect, string docString) =>
        PollAsync(url, seconds, () => LoadOnce(schemas.Inline(dialect, docString)));

    [StepDefinition($"^{PollUntil} the (?:response )?status is {Statuses}$")]
    public Task UntilStatus(string url, string seconds, string status) => runner.SendAsync(() =>
    {
        var request = requests.Build("GET", url);
        return poller.PollAsync(request, statuses.Read(status), scenario.Variables.Fill(seconds));
    });

    [StepDefinition($"^{PollUntil} (?:the response at )?{Quoted} {Claim.AtPath}$")]
    public Task UntilValue(string url, string seconds, string path, string claim) =>
        PollAsync(url, seconds, () => claims.Read(path, claim));

    // A schema that is missing or broken fails the step at once, before anything is sent.
    private SchemaCheck LoadOnce(SchemaSource source) => new(new CompiledSchema(source.Load(scenario.Context)));

    private Task PollAsync(string url, string seconds, Func<ICheck> readCheck) => runner.SendAsync(() =>
    {
        var request = requests.Build("GET", url);
        var check = readCheck();
        return poller.PollAsync(request, check, scenario.Variables.Fill(seconds));
    });
}
