using JsonLite.Bdd.Requesting;
using JsonLite.Bdd.Running;
using JsonLite.Bdd.State;
using JsonLite.Http;

namespace JsonLite.Bdd.CleaningUp;

/// <summary>Keeps the request of a step that starts with "afterwards" for later.</summary>
internal sealed class Afterwards(
    Scenario scenario,
    Requests requests,
    RunningStep running,
    StepWarnings warnings,
    CleanUps cleanUps,
    CleanUpListener listener)
{
    /// <summary>A piece of regex for the start of each step that sends a request.</summary>
    public const string Pattern = $"(?:{Word},? )?";

    private const string Word = "afterwards";

    public bool IsAskedFor => running.Info.Text.StartsWith(Word, StringComparison.Ordinal);

    public void Send(Request request)
    {
        var sender = requests.Sender.Fork(scenario.Secrets);
        cleanUps.Add(new CleanUp(warnings.Here, request, sender, scenario.Settings.Timeout, scenario.Secrets));
        listener.Listen();
    }
}
