using System.Text;
using JsonLite.Diagnosis;
using JsonLite.Diagnosis.Offers;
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
    private static readonly FileCache<(string FullPath, string Name, JsonLimits Limits), Saved> Cache = new();

    /// <summary>The lines that say where the file was sought, for when it does not exist.</summary>
    public Func<IEnumerable<string>> WhereSought { get; init; } = () => [];

    /// <summary>What must not be saved.</summary>
    public Masks Masks { get; init; } = Masks.None;

    public JsonLimits Limits { get; init; } = JsonLimits.Default;

    /// <summary>Set if the document to check is an error response that an update must not take.</summary>
    public ErrorResponse? ErrorResponse { get; init; }

    private string Title => $"baseline \"{Name}\"";

    private Origin Origin => Origin.Baseline with { File = Name };

    // A folder of that name is not a missing baseline, and reading it gives the error that says so.
    private bool Exists => File.Exists(FullPath) || Directory.Exists(FullPath);

    private bool MayUpdate => Switches.Update && ErrorResponse is null;

    private string FileName => Path.GetFileName(FullPath);

    /// <summary>Whether a file holds nothing yet, so that it is to be replaced like a missing one.</summary>
    public static bool IsBlank(byte[] bytes, Origin origin) =>
        !TextDecoding.ToUtf8(bytes, origin).ContainsAnyExcept(" \t\r\n"u8);

    /// <summary>
    /// Compares a document with the baseline. A pass removes the received file. A failure saves the new version as the
    /// received file, or in a run that updates baselines, as the baseline itself.
    /// </summary>
    /// <exception cref="JsonLiteException">The baseline is missing, empty or not JSON.</exception>
    public Verdict Check(Node actual, DiffPlan plan, AcceptanceWriter toCode)
    {
        // Any other run has no use for the earlier checks, and need not keep their documents or wait for them.
        var uses = Switches.Update ? BaselineUses.Of(FullPath) : new BaselineUses();
        lock (uses)
        {
            var (content, baseline) = Read();
            uses.ForgetUnlessStill(content);
            if (baseline is null)
            {
                return ProposeFirstVersion(actual, plan, toCode, uses);
            }

            var comparison = new Comparison(baseline.Value, actual, plan);
            var verdict = comparison.ToVerdict(Title, toCode);
            if (!verdict.Passed)
            {
                return ProposeNewVersion(comparison, verdict, toCode, uses);
            }

            NoteUse(comparison, content, uses);
            return verdict;
        }
    }

    private Saved Read()
    {
        if (!Exists)
        {
            return new Saved(Content: [], Root: null);
        }

        var key = (FullPath, Name, Limits);
        return Cache.Get(key, FullPath, read: () => InputBytes.FromFile(FullPath, Origin, Limits), make: Parse);
    }

    private Saved Parse(byte[] content)
    {
        if (IsBlank(content, Origin))
        {
            return new Saved(content, Root: null);
        }

        return new Saved(content, VariableAdvice.Read(content, Origin, Limits));
    }

    /// <summary>With nothing to compare with, the check cannot run, unless this run may write the baseline.</summary>
    private Verdict ProposeFirstVersion(Node actual, DiffPlan plan, AcceptanceWriter toCode, BaselineUses uses)
    {
        var firstVersion = Mask(CallStack.WithRoom(() => ExpandedLayout.Default.File(actual)), actual);
        if (MayUpdate)
        {
            return Update(firstVersion, new Comparison(RootOf(firstVersion), actual, plan), toCode, uses);
        }

        var advice = SaveForReview(firstVersion, plan, HowToAccept(), uses);
        if (Exists)
        {
            throw new JsonLiteException($"{Origin.Subject} is empty.") { Details = advice };
        }

        throw new JsonLiteException($"{Origin.Subject} was not found.") { Details = [.. WhereSought(), .. advice] };
    }

    private Verdict ProposeNewVersion(
        Comparison comparison, Verdict failure, AcceptanceWriter toCode, BaselineUses uses)
    {
        var newVersion = Mask(CallStack.WithRoom(() => BaselineEditor.Accept(comparison)), comparison.Actual);
        if (!MayUpdate)
        {
            return WithAdvice(failure, SaveForReview(newVersion, comparison.Plan, HowToAccept(), uses));
        }

        var updated = comparison with { Baseline = RootOf(newVersion) };
        if (uses.WouldBreakWith(updated.Baseline))
        {
            return WithAdvice(failure, SaveForReview(newVersion, comparison.Plan, WhyNotTwice(), uses));
        }

        return Update(newVersion, updated, toCode, uses);
    }

    private Verdict Update(MaskedText newVersion, Comparison withNewVersion, AcceptanceWriter toCode, BaselineUses uses)
    {
        // The new baseline is checked like any other, since a broken rule or a masked value still fails.
        var verdict = withNewVersion.ToVerdict(Title, toCode);

        AtomicFile.Write(FullPath, newVersion.Text);
        NoteUse(withNewVersion, Encoding.UTF8.GetBytes(newVersion.Text), uses);

        return verdict with
        {
            Notes = [.. MaskAdvice.ForExposed(newVersion).Select(advice => $"{Name}: {advice}")],
            Advice = () =>
            [
                "The baseline is updated, but that does not settle these.",
                .. MaskAdvice.For(newVersion, withNewVersion.Plan),
                .. verdict.Advice(),
            ],
        };
    }

    private void NoteUse(Comparison use, byte[] content, BaselineUses uses)
    {
        uses.Add(use, content);
        if (!uses.HasLeftReceivedFile)
        {
            ReceivedFile.Remove(FullPath);
        }
    }

    private static Verdict WithAdvice(Verdict failure, string[] advice) =>
        failure with { Advice = () => [.. failure.Advice(), .. VariableAdvice.For(failure.Findings), .. advice] };

    /// <summary>Saves the received file, and returns the lines that say where it is and what to do.</summary>
    private string[] SaveForReview(MaskedText newVersion, DiffPlan plan, string[] whatToDo, BaselineUses uses)
    {
        uses.HasLeftReceivedFile = true;
        var whereSaved = ReceivedFile.Save(FullPath, () => newVersion.Text, "The new version", ErrorResponse?.Status);
        return [whereSaved, .. whatToDo, .. MaskAdvice.For(newVersion, plan)];
    }

    private string[] HowToAccept()
    {
        if (ErrorResponse is not null)
        {
            return ErrorResponse.HowToAccept(FileName);
        }

        return [$"To make it the baseline, rename it to {FileName} or run with JSONLITE_UPDATE=1."];
    }

    private string[] WhyNotTwice() =>
    [
        $"This run has already used {Title} for a different value, and an update cannot keep both.",
        "Give each value a baseline of its own, as with an outline's <name> in the file name, or list what may differ.",
    ];

    private MaskedText Mask(string text, Node actual) =>
        MaskedText.ForBaseline(ReadOwnText(text), Masks.ForTextOf(actual));

    private Node RootOf(MaskedText version) => ReadOwnText(version.Text).Root;

    // Laying a document out makes it longer, so the limit on size does not apply to text that was written here.
    private Document ReadOwnText(string text)
    {
        return DocumentReader.Read(text, Origin, Limits with { MaxBytes = int.MaxValue });
    }

    /// <summary>What the file holds. It has no root if it is missing or blank.</summary>
    private sealed record Saved(byte[] Content, Node? Root);
}
