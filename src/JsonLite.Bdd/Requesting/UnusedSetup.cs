using JsonLite.Bdd.Running;
using JsonLite.Findings;
using JsonLite.Http;
using JsonLite.Text;
using Reqnroll;

namespace JsonLite.Bdd.Requesting;

/// <summary>
/// The headers and query parameters that the scenario's own steps have set since its last request. What a Background,
/// a hook or a defined step sets is shared with other scenarios, which may well need it.
/// </summary>
internal sealed class UnusedSetup(FeatureContext featureContext, RunningStep running)
{
    private static readonly IEqualityComparer<Header> SameObject = ReferenceEqualityComparer.Instance;

    private readonly List<(StepInfo Step, Header Header)> _headers = [];
    private readonly List<(StepInfo Step, string Name)> _query = [];

    public bool IsEmpty => _headers.Count == 0 && _query.Count == 0;

    public void Note(Header header)
    {
        if (!running.IsInDefinedStep)
        {
            _headers.Add((running.Info, header));
        }
    }

    public void Note(Field parameter)
    {
        if (!running.IsInDefinedStep)
        {
            _query.Add((running.Info, parameter.Name));
        }
    }

    public void MarkHeadersUsed() => _headers.Clear();

    public void MarkQueryUsed() => _query.Clear();

    /// <summary>Gives a warning for each step whose set-up no request has used.</summary>
    /// <param name="headers">The scenario's headers. One that was replaced or removed has been thought of.</param>
    public IEnumerable<Warning> Warnings(RequestHeaders headers)
    {
        var inForce = _headers.Where(entry => headers.SetBySteps.Contains(entry.Header, SameObject));
        var ofHeaders = WarningsOf("header", inForce.Select(entry => (entry.Step, entry.Header.Name)));
        return ofHeaders.Concat(WarningsOf("query parameter", _query));
    }

    private IEnumerable<Warning> WarningsOf(string noun, IEnumerable<(StepInfo Step, string Name)> entries)
    {
        foreach (var ofOneStep in entries.GroupBy(entry => entry.Step, entry => $"\"{entry.Name}\""))
        {
            var place = PlaceInScenario(ofOneStep.Key);
            if (place is null)
            {
                continue;
            }

            var names = ofOneStep.Distinct().ToList();
            var ending = names.Count == 1 ? "" : "s";
            yield return new Warning(
                place,
                $"No request used the {noun}{ending} {Prose.List(names, "and")}.",
                "This step shapes later requests and checks nothing, so put it before the step that sends.");
        }
    }

    // Of two steps that read alike, the last is the one that no request has followed.
    private string? PlaceInScenario(StepInfo step)
    {
        var feature = ParsedFeature.Of(featureContext.FeatureInfo);
        var written = feature?.FindSteps(step, running.ScenarioTitle).LastOrDefault();
        if (written is null || feature!.IsInBackground(written))
        {
            return null;
        }

        return $"{feature.FileName}:{written.Location.Line}";
    }
}
