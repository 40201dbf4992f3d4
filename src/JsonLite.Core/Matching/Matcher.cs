using System.Runtime.CompilerServices;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Rules;

namespace JsonLite.Matching;

/// <summary>Applies rules to the values of one document, by walking the rule tree and the document together.</summary>
/// <remarks>
/// <para>
/// One walk answers two questions. <see cref="IsMatch"/> wants only the verdict, so it passes no list of findings and
/// the walk stops at the first fault. <see cref="Explain"/> passes a list, and the walk goes on to add every fault to
/// it. Either way, each method returns whether the value matches.
/// </para>
/// <para>
/// This file picks the method for a rule. Rules that hold other rules are in the other parts of this class, and those
/// that hold none are in <see cref="ValueChecks"/>.
/// </para>
/// <para>
/// The walk runs for every value of a document, and must not allocate while values pass. That is why it uses loops
/// where LINQ would be shorter, and makes a finding only after <c>findings?.</c> has seen a list.
/// </para>
/// </remarks>
internal sealed partial class Matcher(Document document)
{
    /// <summary>Whether to look at the formats that JSON Schema states. They never change a verdict.</summary>
    public bool WatchesFormats { get; init; }

    /// <summary>Whether a string broke its format, though perhaps in a branch that came to nothing.</summary>
    public bool SawBrokenFormat { get; private set; }

    public bool IsMatch(Rule rule, Node node) => Match(rule, node, findings: null);

    /// <summary>Finds every way in which the value breaks the rule. The list is empty for a match.</summary>
    public List<Finding> Explain(Rule rule, Node node)
    {
        List<Finding> findings = [];
        Match(rule, node, findings);
        return findings;
    }

    /// <summary>
    /// Finds the faults of a value that is known to break the rule, and gives at least one. A custom rule may answer
    /// differently when it is asked again, and no findings would mean a pass.
    /// </summary>
    public List<Finding> ExplainFailure(Rule rule, Node node)
    {
        var findings = Explain(rule, node);
        if (findings.Count == 0)
        {
            findings.Add(Finding.BrokenRule(rule, node));
        }

        return findings;
    }

    /// <summary>Tells whether the value matches, and adds its faults to the list if there is one.</summary>
    /// <remarks>Most values of most documents are settled by their type, which then costs no call.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Match(Rule rule, Node node, List<Finding>? findings) =>
        node.Is(rule.SureTypes) || MatchInFull(rule, node, findings);

    private bool MatchInFull(Rule rule, Node node, List<Finding>? findings)
    {
        // The type is checked here for all rules, so each method below can count on a value of its rule's type.
        if (!node.Is(rule.Types))
        {
            findings?.Add(WrongType(rule, node));
            return false;
        }

        // This drops a wrapper that only checks the type.
        rule = rule.Core;

        // The arms are tried in order, so the rules that schemas use most come first.
        return rule switch
        {
            ObjectRule keys => MatchObject(keys, node, findings),
            EnumRule values => ValueChecks.MatchEnum(values, node, findings),
            AnyOfRule any => MatchAnyOf(any, node, findings),
            RangeRule range => ValueChecks.MatchRange(range, node, findings),
            SizeRule size => ValueChecks.MatchSize(size, node, findings),
            AllOfRule all => MatchAllOf(all, node, findings),
            ArrayRule items => MatchArray(items, node, findings),
            PatternRule or FormatRule or DateTimeRule => ValueChecks.MatchText(rule, node, findings),
            TypeRule type => MatchType(type, node),
            _ => MatchRareRule(rule, node, findings),
        };
    }

    // The type has been checked already, so all that is left is to notice a broken format.
    private bool MatchType(TypeRule rule, Node node)
    {
        if (rule.Format is not null && WatchesFormats && !SawBrokenFormat)
        {
            SawBrokenFormat = !rule.Format.IsKeptBy(node);
        }

        return true;
    }

    // These stand apart to keep MatchInFull small, and to spare the common rules the check of the stack.
    private bool MatchRareRule(Rule rule, Node node, List<Finding>? findings)
    {
        CallStack.EnsureRoom();
        return rule switch
        {
            RefRule reference => MatchReference(reference.End!, node, findings),
            IfRule conditional => MatchIf(conditional, node, findings),
            NotRule not => MatchNot(not, node, findings),
            MultipleOfRule multiple => ValueChecks.MatchMultipleOf(multiple, node, findings),
            ContainsRule contains => MatchContains(contains, node, findings),
            UniqueRule unique => ValueChecks.MatchUnique(unique, node, findings),
            UnorderedRule unordered => UnorderedItems.Match(this, unordered, node, findings),
            PropertyNamesRule names => MatchPropertyNames(names, node, findings),
            UnevaluatedRule unevaluated => UnevaluatedChildren.Match(this, unevaluated, node, findings),
            ClaimRule claim => ClaimChecks.Match(this, claim, node, findings),
            CustomRule custom => MatchCustom(custom, node, findings),
            _ => throw new InvalidOperationException($"The matcher does not know {rule.GetType().Name}."),
        };
    }

    private static Finding WrongType(Rule rule, Node node)
    {
        var cause = rule;
        if (rule is AllOfRule all)
        {
            cause = all.Parts.First(part => !node.Is(part.Types));
        }

        // A rule of absence takes no type at all, so the fault is that the value is there.
        if (cause is AbsentRule)
        {
            return Finding.NotAllowed(rule, node, cause.Source);
        }

        return Finding.WrongType(rule, node, cause.Source);
    }
}
