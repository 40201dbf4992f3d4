using JsonLite.Diffing.Arrays;
using JsonLite.Documents;

namespace JsonLite.Diffing.Ids;

/// <summary>A waiting child of the baseline, with the children of the document that could be its partner.</summary>
/// <param name="Row">The baseline's child.</param>
/// <param name="Outline">Its outline, which holds until one of its ids is linked.</param>
/// <param name="LookAlikes">Where to look.</param>
internal sealed record Seeker(Node Row, Outline Outline, LookAlikes LookAlikes);
