using JsonLite.Diagnosis;
using JsonLite.Diffing;
using JsonLite.Documents;
using JsonLite.Files;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Paths;
using JsonLite.Reporting;
using JsonLite.Text;

namespace JsonLite.Baselines;

/// <summary>A baseline in the source tree, and the way to accept a new one.</summary>
/// <param name="FullPath">Where it is, or would be.</param>
/// <param name="Name">As the user wrote it.</param>
internal sealed record BaselineFile(string FullPath, string Name)
{
    private const int MostMaskedToName = 5;

    /// <summary>The lines that say where it was sought, for when it does not exist.</summary>
    public Func<IEnumerable<string>> WhereSought { get; init; } = () => [];

    public Masks Masks { get; init; } = Masks.None;

    public JsonLimits Limits { get; init; } = JsonLimits.Default;

    private string Title => $"baseline \"{Name}\"";

    private Origin Origin => Origin.Baseline with { File = Name };

    /// <summary>Compares, and leaves or removes the received file.</summary>
    /// <exception cref="JsonLiteException">The baseline is missing or is not JSON.</exception>
    public Verdict Check(Node actual, DiffPlan plan, AcceptanceWriter toCode)
    {
        var bytes = File.Exists(FullPath) || Directory.Exists(FullPath) ? InputBytes.FromFile(FullPath, Origin, Limits) : null;
        var comparison = bytes is null || !TextDecoding.ToUtf8(bytes, Origin).ContainsAnyExcept(" \t\r\n"u8)
            ? null
            : new Comparison(DocumentReader.Read(bytes, Origin, Limits).Root, actual, plan);
        var verdict = comparison?.ToVerdict(Title, toCode);
        if (verdict is { Passed: true })
        {
            AtomicFile.TryDelete(ReceivedFile.For(FullPath));
            return verdict;
        }

        var accepted = MaskedText.Of(Read(CallStack.WithRoom(() => comparison is null ? Layout.Default.File(actual) : BaselineEditor.Accept(comparison))), Masks);
        if (Switches.Update)
        {
            return Update(accepted, actual, plan, toCode);
        }

        string[] advice =
        [
            ReceivedFile.Save(FullPath, () => accepted.Text, "The new version"),
            $"To make it the baseline, rename it to {Path.GetFileName(FullPath)} or run with JSONLITE_UPDATE=1.",
            .. MaskAdvice(accepted, plan),
        ];
        if (verdict is null)
        {
            throw bytes is null
                ? new JsonLiteException($"{Origin.Subject} was not found.") { Details = [.. WhereSought(), .. advice] }
                : new JsonLiteException($"{Origin.Subject} is empty.") { Details = advice };
        }

        return verdict with { Advice = () => [.. verdict.Advice(), .. advice] };
    }

    // The new baseline is checked like any other, since a broken rule or a masked value still fails.
    private Verdict Update(MaskedText accepted, Node actual, DiffPlan plan, AcceptanceWriter toCode)
    {
        var verdict = new Comparison(Read(accepted.Text).Root, actual, plan).ToVerdict(Title, toCode);
        AtomicFile.Write(FullPath, accepted.Text);
        AtomicFile.TryDelete(ReceivedFile.For(FullPath));
        return verdict with { Advice = () => ["The baseline is updated, but that does not settle these.", .. MaskAdvice(accepted, plan), .. verdict.Advice()] };
    }

    private Document Read(string text) => DocumentReader.Read(text, Origin, Limits with { MaxBytes = int.MaxValue });

    private static IEnumerable<string> MaskAdvice(MaskedText accepted, DiffPlan plan)
    {
        var listed = accepted.Replaced is [var first, ..] ? plan.Listed.SelectMany(path => path.Select(first.Document.Root).Found).ToHashSet() : [];
        var paths = accepted.Replaced
            .Where(node => !node.SelfAndAncestors().Any(listed.Contains))
            .Select(node => $"\"{PathText.Of(node, fold: true)}\"")
            .Distinct()
            .Take(MostMaskedToName)
            .ToList();
        if (paths is not [])
        {
            yield return $"A masked value is saved as \"{Masks.Stars}\", which will differ. List its path after \"only in\": {Prose.List(paths, "and")}.";
        }

        if (accepted.HasMaskedKeys)
        {
            yield return $"A key or comment that holds a secret is saved with {Masks.Stars} in its place. List the object that has such a key.";
        }
    }
}
