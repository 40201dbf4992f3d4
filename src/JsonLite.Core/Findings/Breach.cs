using JsonLite.Documents;

namespace JsonLite.Findings;

/// <summary>A mismatch that has no place in a JSON document, such as a status that is not described.</summary>
/// <param name="Part">The part of the response that is at fault, such as "status".</param>
/// <param name="Kind">The way in which it is wrong.</param>
/// <param name="Message">What is wrong, in whole sentences.</param>
/// <param name="Source">The line of the expectation.</param>
internal sealed record Breach(string Part, MismatchKind Kind, string Message, SourcePosition Source)
{
    /// <summary>Lines that a report shows under the message, such as the start of the body.</summary>
    public IReadOnlyList<string> Details { get; init; } = [];

    public override string ToString() => $"{Source}: {Message}";
}
