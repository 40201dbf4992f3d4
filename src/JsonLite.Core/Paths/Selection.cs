using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>What a path finds in a document.</summary>
/// <param name="Found">The values that it selects.</param>
/// <param name="Gaps">The keys and items that it asked for, and that are not there.</param>
/// <param name="Reached">How far it got: the first value of the last segment that found any, or else the root.</param>
internal sealed record Selection(IReadOnlyList<Node> Found, IReadOnlyList<Gap> Gaps, Node Reached);

/// <summary>A place where a path asked for a key or item that is not there.</summary>
/// <param name="Parent">The value that lacks it.</param>
/// <param name="Step">The key or item.</param>
/// <param name="IsLast">Whether the path would have ended there.</param>
internal readonly record struct Gap(Node Parent, PathStep Step, bool IsLast);
