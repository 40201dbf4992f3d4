using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>
/// Explains why <c>!anyOf</c> or <c>!oneOf</c> failed, through the alternative that the value was probably meant to be.
/// A tag is a key that an alternative fixes to listed values, such as <c>"kind": "card"</c>.
/// </summary>
internal sealed class Alternatives(Matcher matcher, AnyOfRule rule, Node node)
{
    private Finding Whole => new(MismatchKind.WrongValue, node, rule.Source) { Rule = rule };

    public static IEnumerable<Finding> Explain(Matcher matcher, AnyOfRule rule, Node node, bool tooMany)
    {
        var alternatives = new Alternatives(matcher, rule, node);
        return tooMany ? [alternatives.TooMany()] : alternatives.NoneMatches();
    }

    private Finding TooMany() =>
        Whole with { Matched = [.. Enumerable.Range(0, rule.Alternatives.Length).Where(index => matcher.IsMatch(rule.Alternatives[index], node))] };

    private List<Finding> NoneMatches()
    {
        var candidates = Choices()
            .Select(choice => new Candidate(choice, matcher.Explain(choice.Rule.Alternatives[choice.Index], node), TagsOf(choice.Rule.Alternatives[choice.Index])))
            .Where(candidate => !candidate.Findings.Exists(finding => finding.At == node && finding.Kind is MismatchKind.WrongType or MismatchKind.Unexpected))
            .ToList();
        var findings = candidates switch
        {
            [] => [Whole with { Kind = MismatchKind.WrongType }],
            [var only] when node.Is(JsonTypes.Container) || only.Findings.Exists(finding => finding.Message is not null) => only.Findings,
            _ when !node.Is(JsonTypes.Container) => [Whole],
            _ => UnknownTag(candidates) is { } tag ? [tag] : Closest(candidates),
        };

        // A custom rule may answer differently when it is asked again, and no findings would mean a pass.
        return findings is [] ? [Whole] : findings;
    }

    // The alternatives, with each that is itself a union replaced by its own.
    private IEnumerable<Choice> Choices()
    {
        var (unions, seen) = (new Queue<AnyOfRule>([rule]), new HashSet<AnyOfRule>());
        while (unions.TryDequeue(out var union))
        {
            for (var index = 0; index < union.Alternatives.Length; index++)
            {
                if (union.Alternatives[index].Followed() is not AnyOfRule inner || (inner.IsExclusive && inner.Alternatives.Any(Fits)))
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

    private List<Finding> Closest(List<Candidate> candidates)
    {
        // A key that several alternatives fix tells them apart, so it counts before any other, and most where it has one value.
        var shared = candidates.SelectMany(candidate => candidate.Tags).GroupBy(tag => tag.Name).Where(same => same.Count() > 1).Select(same => same.Key).ToHashSet();
        var best = candidates.MinBy(candidate => (
            candidate.Tags.Count(tag => shared.Contains(tag.Name) && !tag.Fits && tag.Rule.Values is [_]),
            candidate.Tags.Count(tag => shared.Contains(tag.Name) && !tag.Fits),
            -candidate.Tags.Count(tag => tag.Fits),
            candidate.Findings.Count(finding => finding.At == node || finding.At.Parent == node),
            candidate.Findings.Count))!;
        return best.Findings.ConvertAll(finding => finding.Choice is null ? finding with { Choice = best.Choice } : finding);
    }

    // When every alternative fixes the same key and none has this value, the tag itself is the fault, unless another tag settles the choice.
    private Finding? UnknownTag(List<Candidate> candidates)
    {
        var keys = candidates.SelectMany(candidate => candidate.Tags).GroupBy(tag => tag.Name).Where(same => same.Count() == candidates.Count).ToList();
        if (keys.Exists(same => same.Count(tag => tag.Fits) == 1))
        {
            return null;
        }

        foreach (var same in keys.Where(same => !same.Any(tag => tag.Fits)))
        {
            var known = new EnumRule(rule.Source, [.. same.SelectMany(tag => tag.Rule.Values).Distinct(ValueComparer.Instance)]);
            if (same.All(tag => tag.Rule.Values.Length == known.Values.Length))
            {
                continue;
            }

            if (node.Find(same.Key) is { } value)
            {
                return matcher.Explain(known, value)[0];
            }

            if (same.All(tag => tag.IsRequired))
            {
                return new Finding(MismatchKind.Missing, node, rule.Source) { Step = new PathStep(same.Key), Rule = known };
            }
        }

        return null;
    }

    private List<Tag> TagsOf(Rule alternative)
    {
        List<Tag> tags = [];
        foreach (var key in Parts(alternative).OfType<ObjectRule>().SelectMany(part => part.Properties))
        {
            if (Parts(key.Rule).OfType<EnumRule>().FirstOrDefault() is { } values)
            {
                tags.Add(new Tag(key.Name, values, key.IsRequired, Fits: node.Find(key.Key) is { } value && matcher.IsMatch(values, value)));
            }
        }

        // Where a base and its extension both fix a key, the narrower rule is the tag.
        return [.. tags.GroupBy(tag => tag.Name).Select(same => same.MinBy(tag => tag.Rule.Values.Length)!)];
    }

    private bool Fits(Rule alternative) => matcher.IsMatch(alternative, node);

    // The rules that a value must all meet.
    private static IEnumerable<Rule> Parts(Rule rule)
    {
        var (pending, seen) = (new Queue<Rule>([rule]), new HashSet<Rule>());
        while (pending.TryDequeue(out var part))
        {
            yield return part;

            // JSON Schema without a type says "if it is an object, it has these keys".
            var isConjunction = part is AllOfRule or RefRule or IfRule { Condition: TypeRule { Types: JsonTypes.Object }, Else: null };
            foreach (var operand in isConjunction ? part.Operands.Where(seen.Add) : [])
            {
                pending.Enqueue(operand);
            }
        }
    }

    private sealed record Tag(string Name, EnumRule Rule, bool IsRequired, bool Fits);

    private sealed record Candidate(Choice Choice, List<Finding> Findings, List<Tag> Tags);
}
