using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Findings;

/// <summary>
/// One mismatch as data. It points at values and rules, and has no text until a report asks for some.
/// <see cref="Fault"/> says what is wrong, and which of the details are set.
/// </summary>
internal sealed partial record Finding
{
    private Finding(FaultKind fault, Node at, SourcePosition source)
    {
        Fault = fault;
        At = at;
        Source = source;
    }

    /// <summary>What is wrong.</summary>
    public FaultKind Fault { get; }

    /// <summary>The value, or for one that is missing, its parent.</summary>
    public Node At { get; }

    /// <summary>The line of the schema, baseline or feature file.</summary>
    public SourcePosition Source { get; }

    /// <summary>The step from <see cref="At"/> to what is missing.</summary>
    public PathStep? Step { get; private init; }

    /// <summary>The rule that does not hold. A finding about a baseline has none.</summary>
    public Rule? Rule { get; private init; }

    /// <summary>The object rule that requires a missing key, or that does not list an unexpected one.</summary>
    public ObjectRule? Owner { get; private init; }

    /// <summary>The baseline's value, or for a repeated item, the earlier one.</summary>
    public Node? Other { get; private init; }

    /// <summary>A custom rule's own message.</summary>
    public string? Message { get; private init; }

    /// <summary>The positions of the alternatives that all matched, where just one may.</summary>
    public int[]? Matched { get; private init; }

    /// <summary>Set when this explains the closest of several alternatives, none of which matched.</summary>
    public Choice? Choice { get; init; }

    /// <summary>The path that selected nothing, or that had to differ and does not.</summary>
    public PathQuery? Query { get; private init; }

    /// <summary>The way in which the value is wrong, as users see it.</summary>
    public MismatchKind Kind => Fault switch
    {
        FaultKind.BrokenRule
            or FaultKind.RepeatedItem
            or FaultKind.RejectedByCustomRule
            or FaultKind.SeveralAlternativesMatch
            or FaultKind.NothingSelected
            or FaultKind.ChangedValue
            or FaultKind.Unchanged => MismatchKind.WrongValue,
        FaultKind.WrongType or FaultKind.ChangedType => MismatchKind.WrongType,
        FaultKind.NotAllowed or FaultKind.Added => MismatchKind.Unexpected,
        FaultKind.Missing or FaultKind.Removed => MismatchKind.Missing,
        _ => throw new InvalidOperationException($"The fault {Fault} has no kind of mismatch."),
    };

    /// <summary>Whether a key or item is not there, so that <see cref="At"/> is its parent.</summary>
    public bool IsAbsence => Fault is FaultKind.Missing or FaultKind.Removed;

    /// <summary>Whether a path asked for what is missing. Unlike an object's rule, it knows no other keys.</summary>
    public bool IsMissingFromPath => Fault == FaultKind.Missing && Owner is null;

    /// <summary>Whether this is a place where the document and its baseline differ.</summary>
    public bool IsDifference =>
        Fault is FaultKind.ChangedValue or FaultKind.ChangedType or FaultKind.Added or FaultKind.Removed;

    /// <summary>The key of the value, or the key that is missing. An item and the root have none.</summary>
    public string? KeyName
    {
        get
        {
            if (IsAbsence)
            {
                return Step!.Value.Name;
            }

            return At.HasKey ? At.Name : null;
        }
    }

    /// <summary>The values that the rule lists for this place, or the one that the baseline has there.</summary>
    public IReadOnlyList<Node> ListedValues() => this switch
    {
        { IsDifference: true, Other: Node old } => [old],
        { Rule: EnumRule listed } => listed.Values,
        { Rule: Rule rule } => [.. rule.WantedParts<EnumRule>().SelectMany(listed => listed.Values)],
        _ => [],
    };

    /// <summary>The path of the value, or of the place where it is missing.</summary>
    /// <param name="fold">Whether to print every index as <c>[*]</c>.</param>
    public string Path(bool fold = false) => PathText.Of(At, fold) + Step?.ToString(fold);
}
