using JsonLite.Findings;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>
/// The middle of a report: the marked document, the index of paths, and a line on what was left out.
/// It decides which findings to show. An entry is one row of the index: a single finding, or a group of repeats.
/// </summary>
/// <param name="verdict">The check that failed.</param>
/// <param name="findings">Its findings, in document order.</param>
/// <param name="wording">The words for values and findings.</param>
/// <param name="fullSwitch">How the reader asks for a full report.</param>
internal sealed class ReportBody(
    Verdict verdict, IReadOnlyList<Finding> findings, FindingWording wording, string fullSwitch)
{
    // An entry takes at least two lines, one in the document and one in the index.
    private const int MostEntries = Report.MostLines / 2;
    private const int MostRepeatsToListApart = 3;
    private const int MostFindingsToSearch = 1000;

    // A body that is too long loses one entry, and one more for every so many, before it is drawn again.
    private const int EntriesPerExtraDrop = 8;

    private static readonly Detail Generous = new(ExamplesOfARepeat: 2, ShowsNeighbours: true);
    private static readonly Detail Sparse = new(ExamplesOfARepeat: 1, ShowsNeighbours: false);

    private readonly FaultyValues _faults = new(findings);

    /// <summary>Shows every finding by itself, however long that gets.</summary>
    public List<ReportLine> DrawAll() => Draw([.. findings.Select(FindingGroup.Alone)], Generous);

    /// <summary>
    /// Shows what fits in so many lines. It gives up detail first, then the last entries, and at last the document.
    /// </summary>
    public List<ReportLine> DrawToFit(List<FindingGroup> groups, int room)
    {
        var entries = ChooseEntries(groups);
        var lines = Draw(entries, Generous);

        var count = entries.Count;
        while (lines.Count > room && count > 0)
        {
            lines = Draw(entries[..count], Sparse);
            count -= 1 + (count / EntriesPerExtraDrop);
        }

        if (lines.Count > room)
        {
            return AsSentences(room);
        }

        return lines;
    }

    // The way down to a single deep mark can take more lines than a long offer leaves.
    private List<ReportLine> AsSentences(int room)
    {
        var shown = findings.Take(Math.Max(room - 1, 1)).ToList();
        var lines = shown.ConvertAll(AsSentence);
        var leftOut = WhatIsLeftOut(shown.ConvertAll(FindingGroup.Alone), Sparse);
        return [.. lines, .. leftOut];
    }

    private ReportLine AsSentence(Finding finding) =>
        new($"  {finding.Path()}: {wording.Message(finding)} ({finding.Source})", LineStyle.Fault);

    private List<FindingGroup> ChooseEntries(List<FindingGroup> groups)
    {
        var entries = groups.SelectMany(EntriesFor).Take(MostEntries);

        // Listing a small group's findings apart takes them out of the document's order.
        // That order is restored, unless there are far too many different faults to show.
        if (groups.Count <= Report.MostLines)
        {
            entries = entries.OrderBy(PositionInDocumentOrder);
        }

        return entries.ToList();
    }

    private static IEnumerable<FindingGroup> EntriesFor(FindingGroup group)
    {
        if (group.Findings.Count > MostRepeatsToListApart)
        {
            return [group];
        }

        return group.Findings.Select(FindingGroup.Alone);
    }

    // There can be a million findings, so an entry that is not among the first ones simply goes last.
    private int PositionInDocumentOrder(FindingGroup entry)
    {
        var searched = Math.Min(findings.Count, MostFindingsToSearch);
        for (var position = 0; position < searched; position++)
        {
            if (ReferenceEquals(findings[position], entry.First))
            {
                return position;
            }
        }

        return searched;
    }

    private List<ReportLine> Draw(List<FindingGroup> entries, Detail detail)
    {
        var shown = entries.SelectMany(entry => entry.Findings.Take(detail.ExamplesOfARepeat));
        var view = new DocumentView(new Marks(shown.ToList()), _faults, wording)
        {
            ShowsNeighbours = detail.ShowsNeighbours,
            RestMatches = !verdict.IsPartial,
        };

        var lines = view.Draw(findings[0].At.Document.Root);
        lines.Add(ReportLine.Blank);
        lines.AddRange(PathIndex.Lines(entries));

        lines.AddRange(WhatIsLeftOut(entries, detail));
        return lines;
    }

    private ReportLine[] WhatIsLeftOut(List<FindingGroup> entries, Detail detail)
    {
        var unlisted = findings.Count - entries.Sum(entry => entry.Findings.Count);
        if (unlisted > 0)
        {
            var more = Prose.Count(unlisted, $"more {verdict.Noun}");
            return [new ReportLine($"  ... and {more}. {fullSwitch} to see all.", LineStyle.Folded)];
        }

        var hidesRepeats = entries.Exists(entry => entry.Findings.Count > detail.ExamplesOfARepeat);
        if (hidesRepeats)
        {
            return [new ReportLine($"  {fullSwitch} to see each repeat.", LineStyle.Folded)];
        }

        return [];
    }

    /// <summary>How much of the document is drawn for each entry.</summary>
    private sealed record Detail(int ExamplesOfARepeat, bool ShowsNeighbours);
}
