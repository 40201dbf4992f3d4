using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Files;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Reporting;

namespace JsonLite.Baselines;

/// <summary>A baseline in the source tree, and the way to accept a new one.</summary>
/// <param name="FullPath">Where the file is, or where it would be.</param>
/// <param name="Name">Its name as the user wrote it.</param>
internal sealed record BaselineFile(string FullPath, string Name)
{
    /// <summary>The lines that say where the file was sought, for when it does not exist.</summary>
    public Func<IEnumerable<string>> WhereSought { get; init; } = () => [];

    /// <summary>What must not be saved.</summary>
    public Masks Masks { get; init; } = Masks.None;

    public JsonLimits Limits { get; init; } = JsonLimits.Default;

    private string Title => $"baseline \"{Name}\"";

    private Origin Origin => Origin.Baseline with { File = Name };

    /// <summary>
    /// Compares a document with the baseline. A pass removes the received file. A failure saves the new version as the
    /// received file, or in a run that updates baselines, as the baseline itself.
    /// </summary>
    /// <exception cref="JsonLiteException">The baseline is missing, empty or not JSON.</exception>
    public Verdict Check(Node actual, DiffPlan plan, AcceptanceWriter toCode)
    {
        // A folder of that name is not a missing baseline, and reading it gives the error that says so.
        var exists = File.Exists(FullPath) || Directory.Exists(FullPath);
        if (!exists)
        {
            return ProposeFirstVersion(actual, plan, toCode, NotFound);
        }

        var bytes = InputBytes.FromFile(FullPath, Origin, Limits);
        if (IsBlank(bytes))
        {
            return ProposeFirstVersion(actual, plan, toCode, Empty);
        }

        var baseline = DocumentReader.Read(bytes, Origin, Limits).Root;
        return Compare(new Comparison(baseline, actual, plan), toCode);
    }

    private Verdict Compare(Comparison comparison, AcceptanceWriter toCode)
    {
        var verdict = comparison.ToVerdict(Title, toCode);
        if (verdict.Passed)
        {
            RemoveReceivedFile();
            return verdict;
        }

        var newVersion = Mask(CallStack.WithRoom(() => BaselineEditor.Accept(comparison)));
        if (Switches.Update)
        {
            return Update(newVersion, comparison.Actual, comparison.Plan, toCode);
        }

        var howToAccept = SaveForReview(newVersion, comparison.Plan);
        return verdict with { Advice = () => [.. verdict.Advice(), .. howToAccept] };
    }

    /// <summary>With nothing to compare with, the check cannot run, unless this run may write the baseline.</summary>
    private Verdict ProposeFirstVersion(Node actual, DiffPlan plan, AcceptanceWriter toCode, NoBaselineError error)
    {
        var firstVersion = Mask(CallStack.WithRoom(() => ExpandedLayout.Default.File(actual)));
        if (Switches.Update)
        {
            return Update(firstVersion, actual, plan, toCode);
        }

        var howToAccept = SaveForReview(firstVersion, plan);
        throw error(howToAccept);
    }

    private Verdict Update(MaskedText newVersion, Node actual, DiffPlan plan, AcceptanceWriter toCode)
    {
        // The new baseline is checked like any other, since a broken rule or a masked value still fails.
        var comparison = new Comparison(ReadOwnText(newVersion.Text).Root, actual, plan);
        var verdict = comparison.ToVerdict(Title, toCode);

        AtomicFile.Write(FullPath, newVersion.Text);
        RemoveReceivedFile();

        return verdict with
        {
            Notes = [.. MaskAdvice.ForExposed(newVersion).Select(advice => $"{Name}: {advice}")],
            Advice = () =>
            [
                "The baseline is updated, but that does not settle these.",
                .. MaskAdvice.For(newVersion, plan),
                .. verdict.Advice(),
            ],
        };
    }

    /// <summary>Saves the received file, and returns the lines that say how to make it the baseline.</summary>
    private string[] SaveForReview(MaskedText newVersion, DiffPlan plan)
    {
        var whereSaved = ReceivedFile.Save(FullPath, () => newVersion.Text, "The new version");
        var fileName = Path.GetFileName(FullPath);
        return
        [
            whereSaved,
            $"To make it the baseline, rename it to {fileName} or run with JSONLITE_UPDATE=1.",
            .. MaskAdvice.For(newVersion, plan),
        ];
    }

    private void RemoveReceivedFile() => AtomicFile.TryDelete(ReceivedFile.For(FullPath));

    private bool IsBlank(byte[] bytes) => !TextDecoding.ToUtf8(bytes, Origin).ContainsAnyExcept(" \t\r\n"u8);

    private MaskedText Mask(string text) => MaskedText.ForBaseline(ReadOwnText(text), Masks);

    // Laying a document out makes it longer, so the limit on size does not apply to text that was written here.
    private Document ReadOwnText(string text)
    {
        return DocumentReader.Read(text, Origin, Limits with { MaxBytes = int.MaxValue });
    }

    private JsonLiteException NotFound(string[] howToAccept)
    {
        return new JsonLiteException($"{Origin.Subject} was not found.")
        {
            Details = [.. WhereSought(), .. howToAccept],
        };
    }

    private JsonLiteException Empty(string[] howToAccept)
    {
        return new JsonLiteException($"{Origin.Subject} is empty.") { Details = howToAccept };
    }

    /// <summary>Makes the error that says why there is no baseline to compare with.</summary>
    private delegate JsonLiteException NoBaselineError(string[] howToAccept);
}
