using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// What a slot asks for, apart from where it stands. A slot with the same demand as one of its ancestors is a
/// recursion, and a demand that failed in one slot will fail in another.
/// </summary>
internal sealed class Demand(Rule[] rules, Node? template) : IEquatable<Demand>
{
    private readonly (Rule Rule, bool IsNegated)[] _rules = [.. rules.Select(Unwrap).Distinct()];
    private readonly Node? _template = template;

    public bool Equals(Demand? other)
    {
        if (other is null)
        {
            return false;
        }

        return _template == other._template && _rules.AsSpan().SequenceEqual(other._rules);
    }

    public override bool Equals(object? obj) => Equals(obj as Demand);

    public override int GetHashCode() => _rules.Aggregate(_template.GetHashCode(), HashCode.Combine);

    // Rules are compared by identity. Two references to one rule are different objects, and so are two negations of
    // it, so the comparison needs the rule behind them.
    private static (Rule Rule, bool IsNegated) Unwrap(Rule rule)
    {
        var isNegated = false;
        rule = rule.Followed();
        while (rule is NotRule not)
        {
            isNegated = !isNegated;
            rule = not.Negated.Followed();
        }

        return (rule, isNegated);
    }
}
