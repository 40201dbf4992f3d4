using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Matching;
using JsonLite.Reporting;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Sampling;

/// <summary>Turns the failure that ended a sample into an error that names the path, the rule and the cause.</summary>
internal static class FailureWording
{
    private const int LongestPath = 100;
    private const int LongestDescription = 200;

    private const string CutOffCause = "the rule needs values inside values without end, or past the depth limit.";
    private const string OutOfStepsCause =
        "the schema needs a larger document, or a longer search, than a sample is allowed.";

    public static SchemaException ToException(Failure failure)
    {
        var slot = failure.Slot;
        return failure switch
        {
            Failure.NoValue => NoValueError(slot, slot.Source, culprit: null),
            Failure.UnmetRule unmet => NoValueError(slot, unmet.Rule.Source, unmet.Rule),
            Failure.Rejected rejected => RejectionError(slot, rejected.Candidate),
            Failure.TooLarge tooLarge => Error(slot, tooLarge.Rule.Source, TooLargeCause(tooLarge)),
            Failure.CutOff => Error(slot, slot.Source, CutOffCause),
            Failure.RuleThrew threw => Error(slot, slot.Source, RuleThrewCause(threw)),
            Failure.OutOfSteps => Error(slot, slot.Source, OutOfStepsCause),
            _ => throw new InvalidOperationException($"The sampler has no words for {failure.GetType().Name}."),
        };
    }

    private static SchemaException Error(Slot slot, SourcePosition source, string cause)
    {
        var path = JsonText.Printable(Prose.Shorten(slot.Path, LongestPath));
        return new SchemaException(source, $"Cannot make a sample for {path}: {cause}");
    }

    private static SchemaException NoValueError(Slot slot, SourcePosition source, Rule? culprit) =>
        Error(slot, source, NoValueCause(slot, culprit));

    private static SchemaException RejectionError(Slot slot, Node candidate)
    {
        var finding = FirstFinding(slot, candidate);
        return NoValueError(slot, finding?.Source ?? slot.Source, finding?.Rule);
    }

    private static Finding? FirstFinding(Slot slot, Node candidate)
    {
        try
        {
            var findings = slot.Rules.SelectMany(rule => new Matcher(candidate.Document).Explain(rule, candidate));
            return findings.FirstOrDefault();
        }
        catch (JsonLiteException)
        {
            // Explaining goes on past the first fault, so it can run custom rules that the candidate never reached.
            return null;
        }
    }

    private static string TooLargeCause(Failure.TooLarge failure) =>
        $"the rule needs more than {failure.Limit} {failure.Units}, which is the most that a sample has in one value.";

    private static string RuleThrewCause(Failure.RuleThrew failure)
    {
        var message = failure.Message.TrimEnd('.');
        return $"no value was accepted. {message}.";
    }

    private static string NoValueCause(Slot slot, Rule? culprit)
    {
        var wanted = DescribeWanted(slot, culprit);
        var isForbidden = Array.Exists(slot.Rules, rule => rule is AbsentRule);
        if (slot.Template is not null)
        {
            var given = slot.Template.Value;
            if (isForbidden)
            {
                return $"the template has it ({given.KeySource.WithColumn()}), but the schema does not allow it.";
            }

            return $"the template's value ({given.Source.WithColumn()}) does not fit; expected {wanted}.";
        }

        if (isForbidden)
        {
            return "the schema requires a value there, and also allows none.";
        }

        if (slot.MustDifferFromEarlierItems)
        {
            return $"it must be {wanted} and differ from the items before it, and no such value was found.";
        }

        if (culprit is CustomRule)
        {
            return $"it must be {wanted}, and no such value was found. Give one in a template.";
        }

        return $"it must be {wanted}, and no such value was found.";
    }

    // Describes all the slot's rules, and adds the rule to blame if that description leaves it out.
    private static string DescribeWanted(Slot slot, Rule? culprit)
    {
        var wording = new RuleWording(new ValuePrinter(Masks.None, full: false));
        var descriptions = slot.Rules.Select(rule => wording.Describe(rule)).Distinct();
        var wanted = Prose.List(descriptions, "and");
        if (wanted.Length > LongestDescription)
        {
            wanted = "a value that meets all the rules here";
        }

        if (culprit is null or AbsentRule)
        {
            return wanted;
        }

        var blamed = DescribeCulprit(culprit, wording);
        if (wanted.Contains(blamed, StringComparison.Ordinal))
        {
            return wanted;
        }

        return $"{wanted} and {Prose.Shorten(blamed, LongestDescription)}";
    }

    private static string DescribeCulprit(Rule culprit, RuleWording wording)
    {
        if (culprit is AnyOfRule { IsExclusive: true })
        {
            return "match just one alternative";
        }

        return wording.Describe(culprit);
    }
}
