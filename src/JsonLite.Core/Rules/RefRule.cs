using JsonLite.Documents;

namespace JsonLite.Rules;

/// <summary>
/// Another rule, by name. Only a reference can make the tree recurse, so it is made before its target is known. The
/// loader completes it with <see cref="Link"/> and <see cref="Settle"/>, and after that it never changes.
/// </summary>
internal sealed class RefRule(SourcePosition source, string text) : Rule(source, JsonTypes.All)
{
    private Rule? _target;
    private bool _allowsAbsence;

    /// <summary>The reference as it was written, such as <c>#node</c> or <c>common.jsl#money</c>.</summary>
    public string Text => text;

    public Rule Target => _target ?? throw new InvalidOperationException("The reference has not been linked.");

    /// <summary>The first rule behind this one that is no reference. It is there once this is settled.</summary>
    public Rule? End { get; private set; }

    public override bool AllowsAbsence => _allowsAbsence;

    public override IReadOnlyList<Rule> Operands => [Target];

    /// <summary>Sets the target, once the file that holds it has been read.</summary>
    public void Link(Rule target) => _target = target;

    /// <summary>
    /// Stores what there is to ask about the target, so that asking never walks a chain of references. The references
    /// among the target's operands must have been settled first.
    /// </summary>
    public void Settle()
    {
        _allowsAbsence = Target.AllowsAbsence;
        SureTypes = Target.SureTypes;
        End = Target is RefRule next ? next.End : Target;
    }
}
