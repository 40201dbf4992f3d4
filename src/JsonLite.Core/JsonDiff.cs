using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Documents;

namespace JsonLite;

/// <summary>Compares a document with a baseline.</summary>
public static class JsonDiff
{
    /// <summary>Finds every difference. Key order, escapes and number spelling are none.</summary>
    /// <param name="baseline">Literal JSON, in which comments and trailing commas are allowed.</param>
    /// <param name="actual">The document to check.</param>
    /// <param name="options">What may differ.</param>
    /// <exception cref="JsonLiteException">A document is not JSON, a path is malformed, or a pairing key is missing or repeated.</exception>
    public static MatchResult Compare(JsonInput baseline, JsonInput actual, DiffOptions? options = null)
    {
        options ??= new DiffOptions();
        var plan = DiffPlan.Of(options);
        var (old, now) = (baseline.Read(Origin.Baseline, options.Limits), actual.Read(Origin.Document, options.Limits));
        var verdict = new Comparison(old.Root, now.Root, plan).ToVerdict("the baseline", Acceptance.AsOptions);
        old.Recycle(keepCopy: !verdict.Passed);
        now.Recycle(keepCopy: !verdict.Passed);
        return new MatchResult(verdict, () => actual.Read(Origin.Document, options.Limits).Root);
    }
}
