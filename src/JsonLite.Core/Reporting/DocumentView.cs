using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Paths;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Draws the document once, with some findings marked at their keys and the rest folded.</summary>
/// <remarks>
/// A container with a mark inside it is open, and is drawn over several lines. Any other value takes one line, or is
/// folded into a count together with the values beside it.
/// <code>
///     {
///       "id": 7,                                        a neighbour, which helps to find the place
///       "items": [                                      an open container
///         ... 3 items match                             a fold
///   !     "x"          &lt;- expected a number             a marked value, with its note
///       ]
///   -   "total"        &lt;- missing; expected a number    a missing key, at the end of its object
///     }
/// </code>
/// </remarks>
/// <param name="marks">The findings to show. A long report shows only some.</param>
/// <param name="faults">All the findings, so that a value whose finding is not shown is not said to match.</param>
/// <param name="wording">Gives the text of values and notes.</param>
internal sealed class DocumentView(Marks marks, FaultyValues faults, FindingWording wording)
{
    private const char NoMark = ' ';
    private const char WrongMark = '!';
    private const char UnexpectedMark = '+';
    private const char MissingMark = '-';

    private const int SpacesPerLevel = 2;
    private const int MostChildrenToShowAll = 8;
    private const int MostLevelsInARow = 8;
    private const int LevelsKeptAfterASkip = 2;
    private const int WidestNoteColumn = 52;

    private readonly List<ReportLine> _lines = [];

    /// <summary>Whether to show the other keys of small objects, which helps the reader to find the place.</summary>
    public bool ShowsNeighbours { get; init; }

    /// <summary>False when only some paths were checked, so that the rest cannot be said to match.</summary>
    public bool RestMatches { get; init; }

    private ValuePrinter Values => wording.Values;

    public List<ReportLine> Draw(Node root)
    {
        DrawValue(root, depth: 0, comma: "");
        return WithNotesLinedUp(_lines);
    }

    private void DrawValue(Node value, int depth, string comma)
    {
        CallStack.EnsureRoom();
        if (!marks.IsOpen(value))
        {
            DrawFirstLine(value, depth, OnOneLine(value) + comma);
            return;
        }

        var (opening, closing) = BracketsOf(value);
        DrawFirstLine(value, depth, opening);

        var chain = ChainBelow(value);
        if (chain.Count > MostLevelsInARow)
        {
            DrawEndOfChain(chain, depth + 1);
        }
        else
        {
            DrawChildren(value, depth + 1);
            DrawWhatIsMissing(value, depth + 1);
        }

        AddPlain(depth, closing + comma);
    }

    // The first line of a value carries its key, its mark and its note.
    private void DrawFirstLine(Node value, int depth, string text)
    {
        if (value.HasKey)
        {
            text = $"{Values.Key(value.Name)}: {text}";
        }

        if (!marks.AnyOn(value))
        {
            AddPlain(depth, text);
            return;
        }

        var findings = marks.On(value);
        var isUnexpected = findings.Any(finding => finding.Kind == MismatchKind.Unexpected);
        var mark = isUnexpected ? UnexpectedMark : WrongMark;
        var notes = findings.Select(wording.Note).Distinct();
        AddFault(mark, depth, text, string.Join("; ", notes));
    }

    private string OnOneLine(Node value)
    {
        if (marks.AnyOn(value))
        {
            return wording.Actual(marks.On(value).First());
        }

        return Values.Folded(value);
    }

    private static (string Opening, string Closing) BracketsOf(Node container)
    {
        if (container.Type == JsonTypes.Array)
        {
            return ("[", "]");
        }

        return ("{", "}");
    }

    // The containers below this one that have nothing to show but the way down, from the outermost inwards.
    private List<Node> ChainBelow(Node container)
    {
        List<Node> chain = [];
        while (!marks.AnyMissingFrom(container))
        {
            var toShow = container.Children.Where(marks.MustShow).Take(2).ToArray();
            if (toShow.Length != 1 || marks.AnyOn(toShow[0]))
            {
                break;
            }

            container = toShow[0];
            chain.Add(container);
        }

        return chain;
    }

    // One line stands for the outer levels, or a deep mark would be pushed off to the right.
    private void DrawEndOfChain(List<Node> chain, int depth)
    {
        var skippedLevels = chain.Count - LevelsKeptAfterASkip;
        var firstKept = chain[skippedLevels];
        AddFolded(depth, $"... {Prose.Count(skippedLevels, "level")} down");
        DrawValue(firstKept, depth, comma: "");
    }

    private void DrawChildren(Node parent, int depth)
    {
        var children = parent.Children.ToArray();
        var firstUndrawn = 0;
        for (var position = 0; position < children.Length; position++)
        {
            var child = children[position];
            var wouldStartAFold = position == firstUndrawn;
            if (marks.MustShow(child) || IsShownAsNeighbour(children, position, wouldStartAFold))
            {
                DrawFold(parent, children.AsSpan(firstUndrawn..position), depth);

                var isLast = position == children.Length - 1;
                DrawValue(child, depth, comma: isLast ? "" : ",");
                firstUndrawn = position + 1;
            }
        }

        DrawFold(parent, children.AsSpan(firstUndrawn), depth);
    }

    // Whether a child that has no mark gets a line all the same.
    private bool IsShownAsNeighbour(Node[] children, int position, bool wouldStartAFold)
    {
        var child = children[position];

        // Without its mark, a value with a fault would look right.
        if (faults.AnyWithin(child))
        {
            return false;
        }

        // A bare { ... } tells the reader nothing.
        var isContainer = child.Is(JsonTypes.Container);
        if (isContainer && !child.HasKey)
        {
            return false;
        }

        if (ShowsNeighbours && children.Length <= MostChildrenToShowAll)
        {
            return true;
        }

        // A fold of one value would be no shorter than the value.
        var wouldEndAFold = position == children.Length - 1 || marks.MustShow(children[position + 1]);
        if (wouldStartAFold && wouldEndAFold)
        {
            return true;
        }

        // An object's first key is often its id, which tells the reader which object this is.
        return position == 0 && child.HasKey && !isContainer;
    }

    private void DrawFold(Node parent, ReadOnlySpan<Node> folded, int depth)
    {
        if (folded.IsEmpty)
        {
            return;
        }

        var count = Prose.Count(folded.Length, TypeWording.Unit(parent.Type));
        AddFolded(depth, $"... {count}{StateOf(folded)}");
    }

    private string StateOf(ReadOnlySpan<Node> folded)
    {
        var faulty = 0;
        foreach (var value in folded)
        {
            if (faults.AnyWithin(value))
            {
                faulty++;
            }
        }

        if (faulty > 0)
        {
            return $", {faulty} with mismatches";
        }

        if (!RestMatches)
        {
            return "";
        }

        if (folded.Length == 1)
        {
            return " matches";
        }

        return " match";
    }

    private void DrawWhatIsMissing(Node parent, int depth)
    {
        foreach (var finding in marks.MissingFrom(parent))
        {
            var text = LabelOf(finding.Step!.Value);

            // A baseline has the very value that is missing, so it is printed in its place.
            if (finding.Fault == FaultKind.Removed)
            {
                text += $": {wording.Expected(finding)}";
            }

            AddFault(MissingMark, depth, text, wording.Note(finding));
        }
    }

    private string LabelOf(PathStep step)
    {
        if (step.IsKey)
        {
            return Values.Key(step.Name);
        }

        return step.ToString(fold: false);
    }

    private void AddPlain(int depth, string text) => _lines.Add(new ReportLine(Indented(NoMark, depth, text)));

    private void AddFolded(int depth, string text) =>
        _lines.Add(new ReportLine(Indented(NoMark, depth, text), LineStyle.Folded));

    private void AddFault(char mark, int depth, string text, string note) =>
        _lines.Add(new ReportLine(Indented(mark, depth, text), LineStyle.Fault, note));

    private static string Indented(char mark, int depth, string text)
    {
        var indent = new string(' ', SpacesPerLevel * depth);
        return $"  {mark} {indent}{text}";
    }

    // The notes start in one column. A very long line does not count, or it would push them all far to the right.
    private static List<ReportLine> WithNotesLinedUp(List<ReportLine> lines)
    {
        var widths = lines.Where(line => line.Note != "").Select(line => line.Text.Length);
        var column = widths.Where(width => width <= WidestNoteColumn).DefaultIfEmpty().Max();
        return lines.ConvertAll(line => WithNoteAt(column, line));
    }

    private static ReportLine WithNoteAt(int column, ReportLine line)
    {
        if (line.Note == "")
        {
            return line;
        }

        var padding = new string(' ', Math.Max(column - line.Text.Length, 0));
        return line with { Note = $"{padding}  <- {line.Note}" };
    }
}
