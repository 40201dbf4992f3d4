using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Masking;
using JsonLite.Paths;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>
/// Lays out a failure. From the top, it has the headline, the context, the body, the footer and the advice.
/// The body gets the room that the others leave.
/// </summary>
internal sealed record Report
{
    /// <summary>Test runners print a message several times, so a report keeps to this unless it is full.</summary>
    public const int MostLines = 80;

    /// <summary>What is said of a warning that belongs to no verdict.</summary>
    public const string StrictHeadline = "A warning is a failure in strict mode.";

    private const int MostWarningsShown = 20;
    private const int MostBreachesShown = 20;

    // These are the headline, the blank line above the body, and one to spare.
    private const int ReservedLines = 3;
    private const int MostChoicesToExplain = 3;

    /// <summary>What was checked: "response", a variable's name or a file.</summary>
    public string Subject { get; init; } = "document";

    /// <summary>The user's reason, as " because ...". It is empty if there is none.</summary>
    public string Reason { get; init; } = "";

    /// <summary>Lines under the headline, such as the request.</summary>
    public IReadOnlyList<string> Context { get; init; } = [];

    /// <summary>Lines under the body, such as the curl command.</summary>
    public IReadOnlyList<string> Footer { get; init; } = [];

    public Masks Masks { get; init; } = Masks.None;

    /// <summary>Whether to show every finding and whole values, however long that gets.</summary>
    public bool Full { get; init; } = Switches.Full;

    /// <summary>How this reader asks for a full report.</summary>
    public string FullSwitch { get; init; } = "Set JSONLITE_FULL=1";

    /// <summary>How this reader points a check at a part of the document.</summary>
    public PartWriter WritePart { get; init; } = PartCode.Write;

    /// <summary>The response that the document came in, if its status is an error.</summary>
    public ServerError? Error { get; init; }

    /// <summary>The report of a check that failed.</summary>
    public List<ReportLine> Lines(Verdict verdict)
    {
        if (verdict.MismatchCount == 0)
        {
            return Lines(HeadlineOfWarnings(verdict), WarningLines(verdict.Warnings));
        }

        if (verdict.Findings.Count == 0)
        {
            return Assemble(Headline(verdict), Breaches(verdict), Paragraph([.. verdict.Advice()]));
        }

        var cause = verdict.Diagnosis?.FindCause(Masks);
        if (cause is not null)
        {
            // To accept the differences would stop checking what the cause has only put out of place.
            var offer = OfferPart(cause.Part);
            return MarkedDocument(verdict, lead: [.. WordsOfUnexpectedError(), .. cause.Lines], offer);
        }

        if (Error is not null && verdict.Diagnosis?.IsNothingLike() == true)
        {
            return ErrorInPlaceOfDocument(verdict, Error);
        }

        return MarkedDocument(verdict, lead: WordsOfUnexpectedError(), verdict.Offer());
    }

    /// <summary>What the server says of an error that the test has not checked for, if there is one.</summary>
    public IReadOnlyList<string> WordsOfUnexpectedError()
    {
        if (Error is null || Error.IsExpected)
        {
            return [];
        }

        return Error.Words();
    }

    /// <summary>The report of a failure that has no findings to mark.</summary>
    public List<ReportLine> Lines(string headline, IEnumerable<string> details) =>
        Assemble(headline, body: Paragraph([.. details]), advice: []);

    /// <summary>The report of warnings that strict mode makes a failure, and that belong to no verdict.</summary>
    public List<ReportLine> Lines(IReadOnlyList<Warning> warnings) => Lines(StrictHeadline, WarningLines(warnings));

    private List<ReportLine> MarkedDocument(Verdict verdict, IReadOnlyList<string> lead, IEnumerable<string> offer)
    {
        var findings = verdict.InDocumentOrder();
        var groups = FindingGroup.Of(findings);
        List<ReportLine> aboveBody = [.. Breaches(verdict), .. Paragraph(lead)];
        var advice = Paragraph([.. ExplainChoices(groups), .. verdict.Advice(), .. IfPrintable([.. offer])]);

        var wording = new FindingWording(new ValuePrinter(Masks, Full));
        var body = new ReportBody(verdict, findings, wording, FullSwitch);
        var linesTaken = Context.Count + aboveBody.Count + Paragraph(Footer).Count + advice.Count;
        var room = MostLines - ReservedLines - linesTaken;
        var bodyLines = Full ? body.DrawAll() : body.DrawToFit(groups, room);

        return Assemble(Headline(verdict), [.. aboveBody, ReportLine.Blank, .. bodyLines], advice);
    }

    private List<ReportLine> ErrorInPlaceOfDocument(Verdict verdict, ServerError error)
    {
        var answered = verdict with { Outcome = $"the server answered {error.Status}" };
        if (Full)
        {
            return MarkedDocument(answered, lead: [.. error.Describe()], offer: []);
        }

        List<ReportLine> body = [.. Breaches(verdict), .. Paragraph([.. error.Describe()])];
        return Assemble(Headline(answered), body, Paragraph([.. verdict.Advice()]));
    }

    private List<ReportLine> Breaches(Verdict verdict)
    {
        var sentences = verdict.Breaches.Select(breach => breach.ToString()).ToList();
        var messages = Paragraph(FirstOf(sentences, MostBreachesShown, verdict.Noun));
        var details = verdict.Breaches.SelectMany(breach => Paragraph(breach.Details));
        return [.. messages, .. details];
    }

    private string[] OfferPart(PassingPart? part)
    {
        var code = part is null ? [] : WritePart(part);
        if (code.Length == 0)
        {
            return [];
        }

        return ["If the JSON is meant to be like that, this passes:", .. code.Select(line => $"  {line}")];
    }

    // Code with a secret or an invisible character in it would be printed otherwise, and then it would not pass.
    private List<string> IfPrintable(List<string> offer)
    {
        if (offer.Exists(line => SafeToPrint(line) != line))
        {
            return [];
        }

        return offer;
    }

    private string HeadlineOfWarnings(Verdict verdict)
    {
        var count = Prose.Count(verdict.Warnings.Count, "warning");
        return Headline(verdict with { Outcome = $"found {count}, which strict mode does not allow" });
    }

    private List<string> WarningLines(IReadOnlyList<Warning> warnings) =>
        FirstOf([.. warnings.Select(warning => warning.ToLine())], MostWarningsShown, "warning");

    private List<string> FirstOf(List<string> lines, int mostShown, string noun)
    {
        if (Full || lines.Count <= mostShown)
        {
            return lines;
        }

        return [.. lines.Take(mostShown), AndMore(lines.Count - mostShown, noun)];
    }

    private string AndMore(int count, string noun) =>
        $"... and {Prose.Count(count, $"more {noun}")}. {FullSwitch} to see all.";

    private string Headline(Verdict verdict)
    {
        var outcome = verdict.Outcome ?? $"found {Prose.Count(verdict.MismatchCount, verdict.Noun)}";
        return $"Expected {Subject} {verdict.Expectation}{Reason}, but {outcome}.";
    }

    private List<ReportLine> Assemble(string headline, List<ReportLine> body, List<ReportLine> advice)
    {
        List<ReportLine> lines = [new ReportLine(headline, LineStyle.Headline)];
        lines.AddRange(Context.Select(text => new ReportLine(text)));
        var footer = Paragraph(Footer);
        var room = MostLines - lines.Count - footer.Count - advice.Count;
        lines.AddRange(CutToFit(body, room));
        lines.AddRange(footer);

        // Advice comes last, so that a step to paste is the end of the message.
        lines.AddRange(advice);
        return lines.ConvertAll(line => line with { Text = SafeToPrint(line.Text), Note = SafeToPrint(line.Note) });
    }

    private List<ReportLine> CutToFit(List<ReportLine> body, int room)
    {
        if (Full || body.Count <= room)
        {
            return body;
        }

        var kept = body.Take(room - 1).ToList();
        return [.. kept, new ReportLine(AndMore(body.Count - kept.Count, "line"), LineStyle.Folded)];
    }

    private string SafeToPrint(string text) => JsonText.Printable(Masks.Apply(text));

    // The lines with a blank one above them, or nothing if there are none.
    private static List<ReportLine> Paragraph(IReadOnlyList<string> lines)
    {
        if (lines.Count == 0)
        {
            return [];
        }

        return [ReportLine.Blank, .. lines.Select(text => new ReportLine(text))];
    }

    // Where no alternative matches, the findings are about just one of them, and the reader must be told which.
    private static IEnumerable<string> ExplainChoices(List<FindingGroup> groups)
    {
        var choices = groups.Select(group => group.First.Choice).OfType<Choice>();
        var different = choices.DistinctBy(choice => (choice.Rule, choice.Index));
        return different.Take(MostChoicesToExplain).Select(ExplainChoice);
    }

    private static string ExplainChoice(Choice choice)
    {
        var alternatives = choice.Rule.Alternatives;
        var closest = alternatives[choice.Index];
        var number = choice.Index + 1;
        return $"No alternative matches {PathText.Of(choice.At)}. "
            + $"Shown is the closest, number {number} of {alternatives.Length} ({closest.Source}).";
    }
}
