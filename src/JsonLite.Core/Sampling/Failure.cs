using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Matching;
using JsonLite.Reporting;
using JsonLite.Rules;
using JsonLite.Text;

namespace JsonLite.Sampling;

/// <summary>Why a slot got no value. Most failures are worked around, so the words wait until one is final.</summary>
internal sealed record Failure(Slot Slot)
{
    private const int LongestDescription = 200;

    /// <summary>The rule to blame, where the search knows it.</summary>
    public Rule? Rule { get; init; }

    /// <summary>A value that was tried. The first rule that it breaks takes the blame.</summary>
    public Node? Rejected { get; init; }

    /// <summary>The cause in words, where the rules' own do not say it.</summary>
    public string? Reason { get; init; }

    /// <summary>Whether more levels of nesting might have helped.</summary>
    public bool IsCutOff { get; init; }

    /// <summary>The most levels with which it is known to fail.</summary>
    public int Room { get; init; }

    private (bool, int) Rank => (IsCutOff, Slot.Template?.Index ?? int.MaxValue);

    public static Failure TooLarge(Slot slot, Rule rule, int most, string unit) =>
        new(slot) { Rule = rule, Reason = $"the rule needs more than {most} {unit}s, which is the most that a sample has in one value" };

    /// <summary>Of two attempts, the one that more room may mend; else the one that got further through the template; else the first.</summary>
    public Failure OrBetter(Failure other) => other.Rank.CompareTo(Rank) > 0 ? other : this;

    public SchemaException ToException()
    {
        var finding = Rejected is { } value ? FirstFinding(value) : null;
        var path = JsonText.Printable(Prose.Shorten(Slot.Path, 100));
        return new SchemaException(finding?.Source ?? Rule?.Source ?? Slot.Source, $"Cannot make a sample for {path}: {Cause(finding?.Rule ?? Rule)}");
    }

    private Finding? FirstFinding(Node value)
    {
        try
        {
            return Slot.Rules.SelectMany(rule => new Matcher(value.Document).Explain(rule, value)).FirstOrDefault();
        }
        catch (JsonLiteException)
        {
            // Explaining goes on past the first fault, into custom rules that the value never reached.
            return null;
        }
    }

    private string Cause(Rule? culprit)
    {
        if (IsCutOff || Reason is not null)
        {
            return IsCutOff ? "the rule needs values inside values without end, or past the depth limit." : $"{Reason}.";
        }

        var (wanted, isForbidden) = (Wanted(culprit), Array.Exists(Slot.Rules, rule => rule is AbsentRule));
        return Slot switch
        {
            { Template: { } given } when isForbidden => $"the template has it ({given.KeySource.WithColumn()}), but the schema does not allow it.",
            { Template: { } given } => $"the template's value ({given.Source.WithColumn()}) does not fit; expected {wanted}.",
            _ when isForbidden => "the schema requires a value there, and also allows none.",
            { Taken.Count: > 0 } => $"it must be {wanted} and differ from the items before it, and no such value was found.",
            _ when culprit is CustomRule => $"it must be {wanted}, and no such value was found. Give one in a template.",
            _ => $"it must be {wanted}, and no such value was found.",
        };
    }

    private string Wanted(Rule? culprit)
    {
        var wording = new RuleWording(new ValuePrinter(Masks.None, full: false));
        var all = Prose.List(Slot.Rules.Select(rule => wording.Describe(rule)).Distinct(), "and");
        var blamed = culprit switch
        {
            null or AbsentRule => "",
            AnyOfRule { IsExclusive: true } => "match just one alternative",
            _ => wording.Describe(culprit),
        };
        all = all.Length > LongestDescription ? "a value that meets all the rules here" : all;
        return all.Contains(blamed, StringComparison.Ordinal) ? all : $"{all} and {Prose.Shorten(blamed, LongestDescription)}";
    }
}
