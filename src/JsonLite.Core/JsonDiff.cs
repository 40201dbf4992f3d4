using JsonLite.Diagnosis;
using JsonLite.Diagnosis.Offers;
using JsonLite.Diffing;
using JsonLite.Documents;

namespace JsonLite;

/// <summary>Compares a document with a baseline.</summary>
public static class JsonDiff
{
    /// <summary>
    /// Finds every difference. Key order, escapes and the spelling of numbers do not count as differences.
    /// </summary>
    /// <param name="baseline">Literal JSON, in which comments and trailing commas are allowed.</param>
    /// <param name="actual">The document to check.</param>
    /// <param name="options">What may differ. By default, nothing may.</param>
    /// <exception cref="JsonLiteException">
    /// A document is not JSON, a path is malformed, or a pairing key is missing or repeated.
    /// </exception>
    public static MatchResult Compare(JsonInput baseline, JsonInput actual, DiffOptions? options = null)
    {
        options ??= new DiffOptions();
        var plan = DiffPlan.Of(options);
        var filled = baseline.Fill(options.ReadVariables(), Origin.Baseline);
        var baselineDocument = filled.Read(Origin.Baseline, options.Limits);
        var actualDocument = actual.Read(Origin.Document, options.Limits);

        var comparison = new Comparison(baselineDocument.Root, actualDocument.Root, plan);
        var verdict = comparison.ToVerdict("the baseline", new OptionsOffer(options).Write);

        // The findings of a failure point into both documents. A pass keeps neither, and reads again if it must.
        baselineDocument.Recycle(keepCopy: !verdict.Passed);
        actualDocument.Recycle(keepCopy: !verdict.Passed);
        return new MatchResult(verdict, () => actual.Read(Origin.Document, options.Limits).Root);
    }
}
