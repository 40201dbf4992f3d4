using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Sampling;

/// <summary>
/// An array that has some item twice, which is the opposite of a <see cref="UniqueRule"/>. No dialect has this rule
/// and the matcher never sees it: only a <see cref="Goal"/> holds one.
/// </summary>
internal sealed class RepeatedItemRule(SourcePosition source) : Rule(source, JsonTypes.Array);
