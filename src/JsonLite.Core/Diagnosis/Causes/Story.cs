using JsonLite.Diagnosis.Repairs;

namespace JsonLite.Diagnosis.Causes;

/// <summary>Suspects one kind of cause. It gives null if nothing points to that kind.</summary>
internal delegate Story? Explanation(Evidence evidence);

/// <summary>A suspected cause. It is told only if its repair takes most of the findings away.</summary>
/// <param name="Claim">What follows "Likely cause:". It names keys and paths, and never a value.</param>
/// <param name="Repair">The edits that undo it.</param>
internal sealed record Story(string Claim, Repair Repair)
{
    /// <summary>Further lines, such as the option that causes it.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    /// <summary>Whether it can come from the options with which we serialise a .NET object.</summary>
    public bool DependsOnSerializer { get; init; }
}
