namespace JsonLite.Http.Masking;

/// <summary>The secrets that one scenario knew at some moment. It never changes, so threads may share it.</summary>
/// <param name="Texts">Those that are masked everywhere.</param>
/// <param name="WellKnownTexts">Those that only a name gave away, which a baseline keeps.</param>
internal sealed record KnownSecrets(IReadOnlyList<string> Texts, IReadOnlyList<string> WellKnownTexts);
