using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>
/// Explains why <c>!anyOf</c> or <c>!oneOf</c> failed. The faults of every alternative would bury the cause, so it
/// shows those of the one that the value was probably meant to be. Its type is the first clue, and each
/// <see cref="Tag"/> the next.
/// </summary>
internal sealed class Alternatives(Matcher matcher, AnyOfRule rule, Node node)
{
    /// <summary>Explains a value that matches several alternatives, where only one may.</summary>
    public static Finding ExplainTooMany(Matcher matcher, AnyOfRule rule, Node node)
    {
        var matched = Enumerable.Range(0, rule.Alternatives.Length)
            .Where(index => matcher.IsMatch(rule.Alternatives[index], node))
            .ToArray();
        return Finding.SeveralAlternativesMatch(rule, node, matched);
    }

    /// <summary>Explains a value that matches no alternative, in at least one finding.</summary>
    public static List<Finding> ExplainNone(Matcher matcher, AnyOfRule rule, Node node)
    {
        var findings = new Alternatives(matcher, rule, node).LikeliestFaults();

        // A custom rule may answer differently when it is asked again, and no findings would mean a pass.
        if (findings.Count == 0)
        {
            return [Finding.BrokenRule(rule, node)];
        }

        return findings;
    }

    private List<Finding> LikeliestFaults()
    {
        var candidates = CandidatesOfRightType();
        if (candidates.Count == 0)
        {
            return [Finding.WrongType(rule, node)];
        }

        if (!node.Is(JsonTypes.Container))
        {
            return FaultsOfScalar(candidates);
        }

        if (candidates.Count == 1)
        {
            return candidates[0].Findings;
        }

        var tagFault = FindTagFault(candidates);
        if (tagFault is not null)
        {
            return [tagFault];
        }

        return FaultsOfClosest(candidates);
    }

    private List<Candidate> CandidatesOfRightType()
    {
        List<Candidate> candidates = [];
        foreach (var choice in Choices())
        {
            var alternative = choice.Rule.Alternatives[choice.Index];
            var findings = matcher.Explain(alternative, node);
            if (!findings.Exists(RejectsType))
            {
                candidates.Add(new Candidate(choice, findings, Tag.FindAll(alternative, node, matcher)));
            }
        }

        return candidates;
    }

    private bool RejectsType(Finding finding) =>
        finding.At == node && finding.Kind is MismatchKind.WrongType or MismatchKind.Unexpected;

    // Gives the alternatives, with each that is itself a union replaced by its own.
    private IEnumerable<Choice> Choices()
    {
        var unions = new Queue<AnyOfRule>([rule]);
        var seen = new HashSet<AnyOfRule>();
        while (unions.TryDequeue(out var union))
        {
            for (var index = 0; index < union.Alternatives.Length; index++)
            {
                var alternative = union.Alternatives[index].Followed();
                if (alternative is not AnyOfRule inner || FailedByTooManyMatches(inner))
                {
                    yield return new Choice(node, union, index);
                }
                else if (seen.Add(inner))
                {
                    unions.Enqueue(inner);
                }
            }
        }
    }

    // The union is known to have failed. If one of its alternatives matches all the same, then several do.
    private bool FailedByTooManyMatches(AnyOfRule union) =>
        union.IsExclusive && union.Alternatives.Any(alternative => matcher.IsMatch(alternative, node));

    // For a scalar, one line that names all the alternatives says most, unless a custom rule has words of its own.
    private List<Finding> FaultsOfScalar(List<Candidate> candidates)
    {
        if (candidates.Count == 1 && candidates[0].Findings.Exists(IsFromCustomRule))
        {
            return candidates[0].Findings;
        }

        return [Finding.BrokenRule(rule, node)];
    }

    private static bool IsFromCustomRule(Finding finding) => finding.Fault == FaultKind.RejectedByCustomRule;

    // When every candidate fixes the same key and none allows its value, that key is the one fault to show.
    private Finding? FindTagFault(List<Candidate> candidates)
    {
        var commonKeys = TagsByKey(candidates).Where(tags => tags.Count() == candidates.Count).ToList();
        var anotherKeyDecides = commonKeys.Exists(tags => tags.Count(tag => tag.Fits) == 1);
        if (anotherKeyDecides)
        {
            return null;
        }

        foreach (var tags in commonKeys)
        {
            if (tags.Any(tag => tag.Fits))
            {
                continue;
            }

            var values = tags.SelectMany(tag => tag.Rule.Values).Distinct(ValueComparer.Instance).ToArray();
            var isSameInAll = tags.All(tag => tag.ValueCount == values.Length);
            if (isSameInAll)
            {
                // Such a key is an ordinary enum, which does not tell the candidates apart.
                continue;
            }

            var anyOfValues = new EnumRule(rule.Source, values);
            var actual = node.Find(tags.Key);
            if (actual is not null)
            {
                return matcher.Explain(anyOfValues, actual.Value)[0];
            }

            if (tags.All(tag => tag.IsRequired))
            {
                return Finding.Missing(anyOfValues, node, new PathStep(tags.Key), rule.Source);
            }
        }

        return null;
    }

    private List<Finding> FaultsOfClosest(List<Candidate> candidates)
    {
        var sharedKeys = TagsByKey(candidates)
            .Where(tags => tags.Count() > 1)
            .Select(tags => tags.Key)
            .ToHashSet();

        // A key that several candidates fix tells them apart, so it counts first, and most where it has one value.
        var closest = candidates
            .OrderBy(candidate => BrokenTags(candidate, sharedKeys).Count(tag => tag.ValueCount == 1))
            .ThenBy(candidate => BrokenTags(candidate, sharedKeys).Count())
            .ThenByDescending(candidate => candidate.Tags.Count(tag => tag.Fits))
            .ThenBy(candidate => candidate.Findings.Count(IsAtValueOrChild))
            .ThenBy(candidate => candidate.Findings.Count)
            .First();
        return closest.Findings.ConvertAll(finding => WithChoice(finding, closest.Choice));
    }

    private static IEnumerable<IGrouping<string, Tag>> TagsByKey(List<Candidate> candidates) =>
        candidates.SelectMany(candidate => candidate.Tags).GroupBy(tag => tag.Name);

    private static IEnumerable<Tag> BrokenTags(Candidate candidate, HashSet<string> keys) =>
        candidate.Tags.Where(tag => keys.Contains(tag.Name) && !tag.Fits);

    private bool IsAtValueOrChild(Finding finding) => finding.At == node || finding.At.Parent == node;

    // A finding from a union further in keeps that union's choice, which is nearer to the fault.
    private static Finding WithChoice(Finding finding, Choice choice)
    {
        if (finding.Choice is not null)
        {
            return finding;
        }

        return finding with { Choice = choice };
    }

    /// <summary>An alternative that takes the value's type, with what it finds wrong.</summary>
    private sealed record Candidate(Choice Choice, List<Finding> Findings, List<Tag> Tags);
}
