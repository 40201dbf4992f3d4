using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Rules;

namespace JsonLite.Findings;

/// <summary>One mismatch as data. It points at values and rules, and has no text until a report asks for some.</summary>
/// <param name="Kind">The way in which the value is wrong.</param>
/// <param name="At">The value, or for one that is missing, its parent.</param>
/// <param name="Source">The line of the schema, baseline or feature file.</param>
internal sealed record Finding(MismatchKind Kind, Node At, SourcePosition Source)
{
    /// <summary>The step from <see cref="At"/> to what is missing.</summary>
    public PathStep? Step { get; init; }

    /// <summary>The rule that does not hold. Null for a difference from a baseline.</summary>
    public Rule? Rule { get; init; }

    /// <summary>The object rule that lists, or does not list, the key.</summary>
    public ObjectRule? Owner { get; init; }

    /// <summary>The baseline's value, or for a repeated item, the earlier one.</summary>
    public Node? Other { get; init; }

    /// <summary>A custom rule's own message.</summary>
    public string? Message { get; init; }

    /// <summary>The alternatives that all matched, where just one may.</summary>
    public int[]? Matched { get; init; }

    /// <summary>Set when this explains the closest of several alternatives, none of which matched.</summary>
    public Choice? Choice { get; init; }

    /// <summary>A path that selected nothing for its rule to check, or without a rule, one that had to differ and does not.</summary>
    public PathQuery? Query { get; init; }

    public string Path(bool fold = false) => PathText.Of(At, fold) + Step?.ToString(fold);
}

/// <summary>Which alternative came closest at a value.</summary>
internal sealed record Choice(Node At, AnyOfRule Rule, int Index);
