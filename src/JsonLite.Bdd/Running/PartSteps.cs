using System.Diagnostics;
using System.Text.RegularExpressions;
using JsonLite.Bdd.Arguments;
using JsonLite.Bdd.State;
using JsonLite.Findings;

namespace JsonLite.Bdd.Running;

/// <summary>Rewrites the running step to check the part that passes, and keeps its other words.</summary>
internal sealed partial class PartSteps(Scenario scenario, RunningStep running)
{
    private const string UsualVariable = "part";

    /// <summary>The steps to paste in place of the running one. There are none if its text has no subject.</summary>
    public string[] Write(PassingPart part)
    {
        var step = CheckingStep().Match(running.TextToEdit);
        if (!step.Success)
        {
            return [];
        }

        var path = PathTemplate.Escape(part.Path);
        var subject = step.Groups["subject"].Value;
        var claim = step.Groups["claim"].Value;
        var hasPath = step.Groups["path"].Success;

        // A table's paths are not in the step's text.
        var takesPath = hasPath || claim.Contains(" schema", StringComparison.Ordinal);
        var canRemember = subject == SubjectWords.TheResponse && claim is not ("has:" or "should have:");
        return part.Use switch
        {
            PartUse.AsPath when takesPath => [$"{running.Keyword}{subject} at \"{path}\" {claim}"],
            PartUse.AsDocument when canRemember && !hasPath => Remember($"\"{path}\"", claim),
            PartUse.AsJsonText when canRemember && hasPath => Remember($"the JSON in \"{path}\"", $"at \"$\" {claim}"),
            PartUse.AsJsonText when canRemember => Remember($"the JSON in \"{path}\"", claim),
            PartUse.AsPath or PartUse.AsDocument or PartUse.AsJsonText => [],
            _ => throw new UnreachableException($"No step checks a part {part.Use}."),
        };
    }

    private string[] Remember(string what, string claim)
    {
        var variable = FreeVariable();
        return
        [
            $"{running.Keyword}I remember {what} as \"{variable}\"",
            $"{running.Keyword}the remembered \"{variable}\" {claim}",
        ];
    }

    // To replace one of the scenario's variables could make the step compare the part with itself.
    private string FreeVariable()
    {
        var name = UsualVariable;
        for (var number = 2; scenario.Memory.Remembered.ContainsKey(name); number++)
        {
            name = $"{UsualVariable}{number}";
        }

        return name;
    }

    [GeneratedRegex("""^(?<subject>the response|the remembered "[^"]*")(?: at "(?<path>.*?)")? (?<claim>[a-z].*)$""")]
    private static partial Regex CheckingStep();
}
