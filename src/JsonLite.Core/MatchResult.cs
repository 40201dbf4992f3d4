using System.Text.Json.Nodes;
using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Reporting;

namespace JsonLite;

/// <summary>The outcome of checking a document against a schema or baseline.</summary>
public sealed class MatchResult
{
    private readonly Verdict _verdict;
    private readonly Func<Node> _reread;

    /// <param name="verdict">The outcome.</param>
    /// <param name="reread">Parses the document again, since a pass does not keep it.</param>
    internal MatchResult(Verdict verdict, Func<Node> reread)
    {
        _verdict = verdict;
        _reread = reread;
    }

    /// <summary>Whether there is no mismatch.</summary>
    public bool IsMatch => _verdict.Passed;

    /// <summary>Every mismatch, in the order of the document.</summary>
    public IReadOnlyList<Mismatch> Mismatches => field ??= ListMismatches();

    /// <summary>
    /// The reasons to think that the check proves less than it seems to, each with its place and what to write instead.
    /// They do not change <see cref="IsMatch"/>.
    /// </summary>
    public IReadOnlyList<string> Warnings => field ??= [.. _verdict.Warnings.Select(warning => warning.ToString())];

    private FindingWording Wording => field ??= new FindingWording(new ValuePrinter(Masks.None, full: false));

    /// <summary>Throws if there is a mismatch, and otherwise does nothing.</summary>
    /// <exception cref="MismatchException">There are mismatches. The message is the report.</exception>
    public void ThrowIfFailed()
    {
        if (!IsMatch)
        {
            var report = new Report().Lines(_verdict).ToText(Switches.Color);
            throw new MismatchException(report);
        }
    }

    /// <summary>
    /// Gives the document's shape, with <c>true</c> at each value that is fine and a message at each that is not.
    /// </summary>
    public JsonNode ToKeyMap() => new KeyMap(_verdict.Findings, Wording).Of(DocumentRoot());

    /// <summary>
    /// Gives the report, which shows the document with each mismatch marked at its key, in at most about 80 lines.
    /// </summary>
    public override string ToString() => ToString(Switches.Full);

    /// <summary>Gives the report.</summary>
    /// <param name="full">Whether to show every mismatch and whole values, however long that gets.</param>
    public string ToString(bool full)
    {
        if (IsMatch)
        {
            return "The document matches.";
        }

        return new Report { Full = full }.Lines(_verdict).ToText();
    }

    private IReadOnlyList<Mismatch> ListMismatches() =>
        [.. _verdict.InDocumentOrder().Select(finding => new Mismatch(finding, Wording))];

    private Node DocumentRoot()
    {
        if (IsMatch)
        {
            return _reread();
        }

        return _verdict.Findings[0].At.Document.Root;
    }
}
