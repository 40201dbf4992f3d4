namespace JsonLite.Findings;

/// <summary>The one reason behind most of a check's findings, which a second try has borne out.</summary>
/// <param name="Lines">The sentences that state it.</param>
/// <param name="Part">Where the same check passes, if it passes on a part of the document.</param>
internal sealed record Cause(IReadOnlyList<string> Lines, PassingPart? Part);
