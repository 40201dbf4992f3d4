using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>
/// A node of the immutable tree that every dialect compiles to. Rules are only data: the matcher checks them, and
/// reports put them into words.
/// </summary>
internal abstract class Rule
{
    protected Rule(SourcePosition source, JsonTypes types)
    {
        Source = source;
        Types = types;
        Core = this;
    }

    /// <summary>Where the schema states this rule.</summary>
    public SourcePosition Source { get; }

    /// <summary>The types that can pass. A value of any other type fails this rule.</summary>
    public JsonTypes Types { get; }

    /// <summary>
    /// Types of which every value passes, so that the matcher need look no further. It may leave out any of them.
    /// </summary>
    public JsonTypes SureTypes { get; protected set; }

    /// <summary>
    /// What is left to check of a value whose type is among <see cref="Types"/> and not among <see cref="SureTypes"/>.
    /// JSON Schema wraps most rules in a check of the type, and this is the rule inside.
    /// </summary>
    public Rule Core { get; protected init; }

    /// <summary>Whether a key or item that has this rule may be left out.</summary>
    public virtual bool AllowsAbsence => false;

    /// <summary>The rules that this one applies to the same value, rather than to its children.</summary>
    public virtual IReadOnlyList<Rule> Operands => [];

    /// <summary>This rule and its operands at any depth, each once.</summary>
    public IEnumerable<Rule> SelfAndOperands()
    {
        HashSet<Rule> seen = [this];
        var waiting = new Queue<Rule>(seen);
        while (waiting.TryDequeue(out var rule))
        {
            yield return rule;
            foreach (var operand in rule.Operands.Where(seen.Add))
            {
                waiting.Enqueue(operand);
            }
        }
    }

    /// <summary>This rule's parts of one kind. Where one is a negation, none is sure to be wanted.</summary>
    public IEnumerable<T> WantedParts<T>()
    {
        var parts = SelfAndOperands().ToList();
        if (parts.Exists(part => part is NotRule))
        {
            return [];
        }

        return parts.OfType<T>();
    }

    /// <summary>Gives this rule, or if it is a reference, the first rule behind it that is not one.</summary>
    public Rule Followed()
    {
        var rule = this;
        while (rule is RefRule reference)
        {
            rule = reference.Target;
        }

        return rule;
    }
}
