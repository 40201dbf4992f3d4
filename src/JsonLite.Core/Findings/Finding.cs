using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Findings;

/// <summary>
/// One mismatch as data. It points at values and rules, and has no text until a report asks for some.
/// <see cref="Fault"/> says what is wrong, and which of the details are set.
/// </summary>
/// <param name="Kind">The way in which the value is wrong, as users see it.</param>
/// <param name="At">The value, or for one that is missing, its parent.</param>
/// <param name="Source">The line of the schema, baseline or feature file.</param>
internal sealed record Finding(MismatchKind Kind, Node At, SourcePosition Source)
{
    /// <summary>What is wrong.</summary>
    public FaultKind Fault
    {
        get
        {
            if (Rule is null)
            {
                return BaselineFault();
            }

            return SchemaFault();
        }
    }

    /// <summary>The step from <see cref="At"/> to what is missing.</summary>
    public PathStep? Step { get; init; }

    /// <summary>The rule that does not hold. A finding about a baseline has none.</summary>
    public Rule? Rule { get; init; }

    /// <summary>The object rule that requires a missing key, or that does not list an unexpected one.</summary>
    public ObjectRule? Owner { get; init; }

    /// <summary>The baseline's value, or for a repeated item, the earlier one.</summary>
    public Node? Other { get; init; }

    /// <summary>A custom rule's own message.</summary>
    public string? Message { get; init; }

    /// <summary>The positions of the alternatives that all matched, where just one may.</summary>
    public int[]? Matched { get; init; }

    /// <summary>Set when this explains the closest of several alternatives, none of which matched.</summary>
    public Choice? Choice { get; init; }

    /// <summary>The path that selected nothing, or that had to differ and does not.</summary>
    public PathQuery? Query { get; init; }

    /// <summary>Whether a key or item is not there, so that <see cref="At"/> is its parent.</summary>
    public bool IsAbsence => Kind == MismatchKind.Missing;

    /// <summary>Whether this is a place where the document and its baseline differ.</summary>
    public bool IsDifference =>
        Fault is FaultKind.ChangedValue or FaultKind.ChangedType or FaultKind.Added or FaultKind.Removed;

    /// <summary>The path of the value, or of the place where it is missing.</summary>
    /// <param name="fold">Whether to print every index as <c>[*]</c>.</param>
    public string Path(bool fold = false) => PathText.Of(At, fold) + Step?.ToString(fold);

    private FaultKind SchemaFault() => this switch
    {
        { Query: not null } => FaultKind.NothingSelected,
        { Message: not null } => FaultKind.RejectedByCustomRule,
        { Matched: not null } => FaultKind.SeveralAlternativesMatch,
        { Other: not null } => FaultKind.RepeatedItem,
        { Kind: MismatchKind.WrongValue } => FaultKind.BrokenRule,
        { Kind: MismatchKind.WrongType } => FaultKind.WrongType,
        { Kind: MismatchKind.Unexpected } => FaultKind.NotAllowed,
        { Kind: MismatchKind.Missing } => FaultKind.Missing,
        _ => throw new InvalidOperationException($"A finding cannot be of the kind {Kind}."),
    };

    private FaultKind BaselineFault() => this switch
    {
        { Query: not null } => FaultKind.Unchanged,
        { Kind: MismatchKind.WrongValue } => FaultKind.ChangedValue,
        { Kind: MismatchKind.WrongType } => FaultKind.ChangedType,
        { Kind: MismatchKind.Unexpected } => FaultKind.Added,
        { Kind: MismatchKind.Missing } => FaultKind.Removed,
        _ => throw new InvalidOperationException($"A finding cannot be of the kind {Kind}."),
    };
}
