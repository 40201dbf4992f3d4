using JsonLite.Documents;
using JsonLite.Rules;

namespace JsonLite.Findings;

/// <summary>The alternative that came closest to a value that matches none.</summary>
/// <param name="At">The value.</param>
/// <param name="Rule">The rule that lists the alternatives.</param>
/// <param name="Index">The position of the closest one in that list.</param>
internal sealed record Choice(Node At, AnyOfRule Rule, int Index);
