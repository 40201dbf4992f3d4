using JsonLite.Documents;
using JsonLite.Findings;
using JsonLite.Text;

namespace JsonLite.Reporting;

/// <summary>Draws the document with some findings marked at their keys, and the rest folded.</summary>
internal sealed class DocumentView
{
    private const int MostKeysToShowWhole = 8;
    private const int MostLevelsInARow = 8;
    private const int WidestNoteColumn = 52;

    private readonly FindingWording _wording;
    private readonly int[] _faults;
    private readonly ILookup<Node, Finding> _own;
    private readonly ILookup<Node, Finding> _missing;
    private readonly HashSet<Node> _open = [];
    private readonly List<ReportLine> _lines = [];

    /// <param name="shown">The findings to mark.</param>
    /// <param name="faults">The sorted indices of the values of all findings, so that a fold never claims that they match.</param>
    /// <param name="wording">The words for values and findings.</param>
    public DocumentView(IReadOnlyList<Finding> shown, int[] faults, FindingWording wording)
    {
        static bool IsInside(Finding finding) => finding.Step is { } step && finding.At.Is(step.Name is null ? JsonTypes.Array : JsonTypes.Object);

        (_faults, _wording) = (faults, wording);
        _own = shown.Where(finding => !IsInside(finding)).ToLookup(finding => finding.At);
        _missing = shown.Where(IsInside).ToLookup(finding => finding.At);
        foreach (var finding in shown)
        {
            _ = finding.At.SelfAndAncestors().Skip(IsInside(finding) ? 0 : 1).All(_open.Add);
        }
    }

    /// <summary>Whether to show the other keys of small objects, which helps the reader to find the place.</summary>
    public bool ShowsNeighbours { get; init; }

    /// <summary>False when only some paths were checked, so that the rest cannot be said to match.</summary>
    public bool RestMatches { get; init; }

    private ValuePrinter Values => _wording.Values;

    public List<ReportLine> Draw(Node root)
    {
        Draw(root, 0, isLast: true);
        var column = _lines.Where(line => line.Note != "" && line.Text.Length <= WidestNoteColumn).Select(line => line.Text.Length).DefaultIfEmpty().Max();
        return _lines.ConvertAll(line => line.Note is "" ? line : line with { Note = $"{new string(' ', Math.Max(column - line.Text.Length, 0))}  <- {line.Note}" });
    }

    private void Draw(Node node, int depth, bool isLast)
    {
        CallStack.EnsureRoom();
        var findings = _own[node].ToList();
        var mark = findings.Count == 0 ? ' ' : findings.Exists(finding => finding.Kind == MismatchKind.Unexpected) ? '+' : '!';
        var note = string.Join("; ", findings.Select(_wording.Note).Distinct());
        var (label, comma) = (node.HasKey ? $"{Values.Key(node.Name)}: " : "", isLast ? "" : ",");
        if (!_open.Contains(node))
        {
            Add(mark, depth, label + (findings.Count == 0 ? Values.Folded(node) : _wording.Actual(findings[0])) + comma, note);
            return;
        }

        Add(mark, depth, label + (node.Type == JsonTypes.Array ? "[" : "{"), note);
        if (Chain(node) is { Count: > MostLevelsInARow } chain)
        {
            Add(' ', depth + 1, $"... {Prose.Count(chain.Count - 2, "level")} down", style: LineStyle.Folded);
            Draw(chain[^2], depth + 1, isLast: true);
        }
        else
        {
            DrawChildren(node, depth + 1);
        }

        Add(' ', depth, (node.Type == JsonTypes.Array ? "]" : "}") + comma);
    }

    // The containers below this one that only lead to the next.
    private List<Node> Chain(Node node)
    {
        List<Node> chain = [];
        while (!_missing.Contains(node) && node.Children.Where(IsMarked).Take(2).ToArray() is [var only] && _open.Contains(only) && !_own.Contains(only))
        {
            chain.Add(node = only);
        }

        return chain;
    }

    private void DrawChildren(Node parent, int depth)
    {
        var children = parent.Children.ToArray();
        var (folded, faulty) = (0, 0);
        for (var position = 0; position < children.Length; position++)
        {
            var (child, isLast) = (children[position], position == children.Length - 1);
            var hasFault = HasFault(child);
            var isAlone = folded == 0 && (isLast || IsMarked(children[position + 1]));
            var isWhole = ShowsNeighbours && children.Length <= MostKeysToShowWhole;
            var isNeighbour = (child.HasKey || !child.Is(JsonTypes.Container)) && (isWhole || isAlone || (position == 0 && child.HasKey && !child.Is(JsonTypes.Container)));
            if (IsMarked(child) || (isNeighbour && !hasFault))
            {
                Fold(parent, depth, folded, faulty);
                Draw(child, depth, isLast);
                (folded, faulty) = (0, 0);
            }
            else
            {
                (folded, faulty) = (folded + 1, faulty + (hasFault ? 1 : 0));
            }
        }

        Fold(parent, depth, folded, faulty);
        foreach (var finding in _missing[parent])
        {
            var step = finding.Step!.Value;
            var label = step.Name is null ? step.ToString(fold: false) : Values.Key(step.Name);
            Add('-', depth, finding.Rule is null ? $"{label}: {_wording.Expected(finding)}" : label, _wording.Note(finding));
        }
    }

    private void Fold(Node parent, int depth, int count, int faulty)
    {
        var state = faulty > 0 ? $", {faulty} with mismatches" : !RestMatches ? "" : count == 1 ? " matches" : " match";
        if (count > 0)
        {
            Add(' ', depth, $"... {Prose.Count(count, RuleWording.Unit(parent.Type))}{state}", style: LineStyle.Folded);
        }
    }

    private bool IsMarked(Node node) => _open.Contains(node) || _own.Contains(node);

    private bool HasFault(Node node)
    {
        var found = Array.BinarySearch(_faults, node.Index);
        return found >= 0 || (~found < _faults.Length && _faults[~found] < node.Index + node.Size);
    }

    private void Add(char mark, int depth, string text, string note = "", LineStyle style = LineStyle.Plain) =>
        _lines.Add(new ReportLine($"  {mark} {new string(' ', 2 * depth)}{text}", mark == ' ' ? style : LineStyle.Fault, note));
}
