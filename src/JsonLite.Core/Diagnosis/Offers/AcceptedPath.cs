namespace JsonLite.Diagnosis.Offers;

/// <summary>A path that an offer lets differ.</summary>
/// <param name="Path">The path.</param>
/// <param name="Rule">The DSL rule that its values must still fit. It is empty if they may be anything.</param>
/// <param name="IsLikelyRegression">Whether its change looks like a fault of the API, and not like noise.</param>
internal sealed record AcceptedPath(string Path, string Rule, bool IsLikelyRegression)
{
    public bool HasRule => Rule != "";
}
