using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Loading;

/// <summary>
/// Refuses references that would make a match run for ever. Recursion that steps into a key or item is fine, because
/// documents end. So the search follows only operands, the rules that apply to the same value.
/// </summary>
internal sealed class ReferenceCycles
{
    private readonly HashSet<Rule> _entered = [];
    private readonly HashSet<Rule> _finished = [];

    /// <summary>
    /// Searches from each linked reference. A depth-first search finishes a rule after its operands, which is the order
    /// that <see cref="RefRule.Settle"/> needs, so it settles the references as it goes.
    /// </summary>
    /// <exception cref="SchemaException">A reference leads back to itself.</exception>
    public static void CheckAndSettle(IEnumerable<RefRule> references)
    {
        var search = new ReferenceCycles();
        foreach (var reference in references)
        {
            search.Visit(reference, lastFollowed: reference);
        }
    }

    private void Visit(Rule rule, RefRule lastFollowed)
    {
        CallStack.EnsureRoom();
        if (_finished.Contains(rule))
        {
            return;
        }

        if (!_entered.Add(rule))
        {
            throw CycleThrough(lastFollowed);
        }

        var reference = rule as RefRule;
        foreach (var operand in rule.Operands)
        {
            Visit(operand, reference ?? lastFollowed);
        }

        reference?.Settle();
        _finished.Add(rule);
    }

    private static SchemaException CycleThrough(RefRule reference) => new(
        reference.Source,
        $"The reference {JsonText.Quote(reference.Text)} is part of a cycle: "
        + "it leads back to itself without entering a key or item.");
}
