using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Findings;

// These are the only ways to make a finding, so each kind always has the details that its readers expect.
// Unless it is given another source, a finding points at the line of its rule.
internal sealed partial record Finding
{
    public static Finding BrokenRule(Rule rule, Node value, SourcePosition? source = null) =>
        new(FaultKind.BrokenRule, value, source ?? rule.Source) { Rule = rule };

    public static Finding WrongType(Rule rule, Node value, SourcePosition? source = null) =>
        new(FaultKind.WrongType, value, source ?? rule.Source) { Rule = rule };

    public static Finding NotAllowed(Rule rule, Node value, SourcePosition? source = null) =>
        new(FaultKind.NotAllowed, value, source ?? rule.Source) { Rule = rule };

    /// <summary>A key that a closed object does not list.</summary>
    public static Finding UnlistedKey(ObjectRule owner, AbsentRule others, Node member) =>
        new(FaultKind.NotAllowed, member, others.Source) { Rule = others, Owner = owner };

    public static Finding Missing(Rule wanted, Node parent, PathStep step, SourcePosition source) =>
        new(FaultKind.Missing, parent, source) { Rule = wanted, Step = step };

    public static Finding MissingItem(Rule wanted, Node array, int position) =>
        Missing(wanted, array, PathStep.ToItem(position), wanted.Source);

    public static Finding MissingKey(ObjectRule owner, Property property, Node parent) =>
        new(FaultKind.Missing, parent, property.Source)
        {
            Rule = property.Rule,
            Step = new PathStep(property.Name),
            Owner = owner,
        };

    /// <summary>An array in which too few or too many items match, with the positions of those that do.</summary>
    public static Finding WrongCount(ContainsRule rule, Node array, int[] matched) =>
        new(FaultKind.BrokenRule, array, rule.Source) { Rule = rule, Matched = matched };

    public static Finding RepeatedItem(UniqueRule rule, Node item, Node earlier) =>
        new(FaultKind.RepeatedItem, item, rule.Source) { Rule = rule, Other = earlier };

    public static Finding RejectedByCustomRule(CustomRule rule, Node value, string message) =>
        new(FaultKind.RejectedByCustomRule, value, rule.Source) { Rule = rule, Message = message };

    public static Finding SeveralAlternativesMatch(AnyOfRule rule, Node value, int[] matched) =>
        new(FaultKind.SeveralAlternativesMatch, value, rule.Source) { Rule = rule, Matched = matched };

    /// <summary>A path that selects nothing. The finding is at the last value that the path reached.</summary>
    public static Finding NothingSelected(Rule rule, PathQuery path, Node reached) =>
        new(FaultKind.NothingSelected, reached, rule.Source) { Rule = rule, Query = path };

    public static Finding ChangedValue(Node old, Node now) =>
        new(FaultKind.ChangedValue, now, old.Source) { Other = old };

    public static Finding ChangedType(Node old, Node now) =>
        new(FaultKind.ChangedType, now, old.Source) { Other = old };

    public static Finding Added(Node child, Node oldParent) => new(FaultKind.Added, child, oldParent.Source);

    public static Finding Removed(Node oldChild, Node newParent) =>
        new(FaultKind.Removed, newParent, oldChild.KeySource) { Step = PathStep.To(oldChild), Other = oldChild };

    /// <summary>A path that had to differ and does not, with the value that it reached on each side.</summary>
    public static Finding Unchanged(PathQuery path, Node inBaseline, Node inDocument) =>
        new(FaultKind.Unchanged, inDocument, inBaseline.Source) { Query = path };
}
