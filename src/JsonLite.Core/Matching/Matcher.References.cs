using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Matching;

// This part follows references. Only they can bring the same rule to the same value again, and definitions that each
// use the next one twice would double the work at every level. Remembering outcomes prevents that, but it allocates.
// So it starts only after more references have been followed than an ordinary schema needs for a document of this size.
internal sealed partial class Matcher
{
    private const long OrdinaryReferencesPerValue = 16;
    private const long OrdinaryReferencesPerDocument = 64;

    private long _referencesUntilRemembering =
        (OrdinaryReferencesPerValue * document.Root.Size) + OrdinaryReferencesPerDocument;

    // A value is known by its place in the text, which also tells keys apart.
    private Dictionary<(Rule Target, SourcePosition Value), Outcome> Outcomes => field ??= [];

    private bool MatchReference(Rule target, Node node, List<Finding>? findings)
    {
        _referencesUntilRemembering--;
        if (_referencesUntilRemembering > 0)
        {
            return Match(target, node, findings);
        }

        if (findings is null)
        {
            return IsMatchOnce(target, node);
        }

        var outcome = ExplainOnce(target, node);
        findings.AddRange(outcome.Findings);
        return outcome.IsMatch;
    }

    private bool IsMatchOnce(Rule target, Node node)
    {
        var key = (target, node.Source);
        if (Outcomes.TryGetValue(key, out var known))
        {
            return known.IsMatch;
        }

        var isMatch = IsMatch(target, node);
        Outcomes[key] = new Outcome(isMatch, Findings: []);
        return isMatch;
    }

    private Outcome ExplainOnce(Rule target, Node node)
    {
        var key = (target, node.Source);
        var isKnown = Outcomes.TryGetValue(key, out var known);
        if (isKnown && known.IsExplained)
        {
            return known;
        }

        var faults = isKnown ? ExplainFailure(target, node) : Explain(target, node);

        // A fault that is reached in two ways is kept once, or the findings would still double at every level.
        var findings = faults.Distinct().ToArray();
        var outcome = new Outcome(IsMatch: findings.Length == 0, findings);
        Outcomes[key] = outcome;
        return outcome;
    }

    /// <summary>What came of one rule at one value. A failure has no findings until someone asks for them.</summary>
    private readonly record struct Outcome(bool IsMatch, Finding[] Findings)
    {
        public bool IsExplained => IsMatch || Findings.Length > 0;
    }
}
