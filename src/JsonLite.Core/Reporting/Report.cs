using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Paths;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Lays out a failure: the headline, the marked document, the index of paths, and advice.</summary>
internal sealed record Report
{
    private const int MostLines = 80;
    private const int MostToShowApart = 3;
    private const int ExamplesOfARepeat = 2;
    private const int WidestPathColumn = 60;

    /// <summary>What was checked: "response", a variable's name, a file.</summary>
    public string Subject { get; init; } = "document";

    /// <summary>" because ...", or nothing.</summary>
    public string Reason { get; init; } = "";

    /// <summary>Lines under the headline, such as the request.</summary>
    public IReadOnlyList<string> Context { get; init; } = [];

    /// <summary>Lines after the index, such as the curl command.</summary>
    public IReadOnlyList<string> Footer { get; init; } = [];

    public Masks Masks { get; init; } = Masks.None;

    /// <summary>Whether to show every finding and whole values, however long that gets.</summary>
    public bool Full { get; init; } = Switches.Full;

    /// <summary>How this reader asks for a full report.</summary>
    public string FullSwitch { get; init; } = "Set JSONLITE_FULL=1";

    public List<ReportLine> Lines(Verdict verdict)
    {
        var findings = verdict.InDocumentOrder();
        var wording = new FindingWording(new ValuePrinter(Masks, Full));
        var groups = FindingGroup.Of(findings);
        var advice = Paragraph([.. Choices(groups), .. verdict.Advice(), .. verdict.Offer()]);
        var outcome = verdict.Outcome ?? $"found {Prose.Count(findings.Count, verdict.Noun)}";
        var room = MostLines - 3 - Context.Count - advice.Count - Paragraph(Footer).Count;
        return Frame($"Expected {Subject} {verdict.Expectation}{Reason}, but {outcome}.", [new(""), .. Body(verdict, findings, groups, wording, room)], advice);
    }

    /// <summary>A failure that has no findings to mark.</summary>
    public List<ReportLine> Lines(string headline, IEnumerable<string> details) => Frame(headline, Paragraph([.. details]), []);

    // Advice comes last, so that a step to paste is the end of the message.
    private List<ReportLine> Frame(string headline, List<ReportLine> body, List<ReportLine> advice)
    {
        string Clean(string text) => JsonText.Printable(Masks.Apply(text));

        List<ReportLine> lines = [new(headline, LineStyle.Headline), .. Context.Select(line => new ReportLine(line)), .. body, .. Paragraph(Footer), .. advice];
        return lines.ConvertAll(line => line with { Text = Clean(line.Text), Note = Clean(line.Note) });
    }

    private static List<ReportLine> Paragraph(IReadOnlyList<string> lines) => lines.Count == 0 ? [] : [new(""), .. lines.Select(line => new ReportLine(line))];

    private List<ReportLine> Body(Verdict verdict, IReadOnlyList<Finding> findings, List<FindingGroup> groups, FindingWording wording, int room)
    {
        int[] faults = [.. findings.Select(finding => finding.At.Index)];
        Array.Sort(faults);

        List<ReportLine> Draw(List<FindingGroup> entries, int examples, bool neighbours)
        {
            var view = new DocumentView([.. entries.SelectMany(entry => entry.Findings.Take(examples))], faults, wording)
            {
                ShowsNeighbours = neighbours,
                RestMatches = !verdict.IsPartial,
            };
            var leftOut = findings.Count - entries.Sum(entry => entry.Findings.Count);
            var more = leftOut > 0 ? $"  ... and {Prose.Count(leftOut, $"more {verdict.Noun}")}. {FullSwitch} to see all."
                : entries.Exists(entry => entry.Findings.Count > examples) ? $"  {FullSwitch} to see each repeat."
                : null;
            return [.. view.Draw(findings[0].At.Document.Root), new(""), .. Index(entries), .. more is null ? [] : new[] { new ReportLine(more, LineStyle.Folded) }];
        }

        if (Full)
        {
            return Draw([.. findings.Select(finding => new FindingGroup([finding], 1))], 1, neighbours: true);
        }

        var order = groups.Count <= MostLines ? findings.Take(1000).ToList() : [];
        var entries = groups
            .SelectMany(group => group.Findings.Count > MostToShowApart ? [group] : group.Findings.Select(finding => new FindingGroup([finding], 1)))
            .Take(MostLines / 2)
            .OrderBy(entry => (uint)order.FindIndex(finding => ReferenceEquals(finding, entry.Findings[0])))
            .ToList();
        var body = Draw(entries, ExamplesOfARepeat, neighbours: true);
        for (var count = entries.Count; body.Count > room && count > 0; count -= 1 + (count / 8))
        {
            body = Draw(entries[..count], 1, neighbours: false);
        }

        return body;
    }

    private static IEnumerable<ReportLine> Index(List<FindingGroup> entries)
    {
        var rows = entries.ConvertAll(entry => (entry.Findings[0].Source, Path: entry switch
        {
            { Findings: [var only] } => only.Path(),
            { Places: 0 } => $"{entry.Findings[0].Path(fold: true)}, {entry.Findings.Count} missing",
            _ => $"{entry.Findings[0].Path(fold: true)}, {entry.Findings.Count} of {entry.Places}",
        }));
        var width = Math.Min(rows.Max(row => row.Path.Length), WidestPathColumn);
        return rows.Select(row => new ReportLine($"  {row.Path.PadRight(width)}  {row.Source}")).Distinct();
    }

    private static IEnumerable<string> Choices(List<FindingGroup> groups) => groups
        .Select(group => group.Findings[0].Choice)
        .OfType<Choice>()
        .DistinctBy(choice => (choice.Rule, choice.Index))
        .Take(MostToShowApart)
        .Select(choice => $"No alternative matches {PathText.Of(choice.At)}. Shown is the closest, number {choice.Index + 1} of "
            + $"{choice.Rule.Alternatives.Length} ({choice.Rule.Alternatives[choice.Index].Source}).");
}
