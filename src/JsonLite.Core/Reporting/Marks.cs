using JsonLite.Documents;
using JsonLite.Findings;

namespace JsonLite.Reporting;

/// <summary>Says where in the document each of the findings that a report shows is marked.</summary>
internal sealed class Marks
{
    private readonly ILookup<Node, Finding> _onValue;
    private readonly ILookup<Node, Finding> _missingFromValue;
    private readonly HashSet<Node> _open = [];

    public Marks(IReadOnlyList<Finding> shown)
    {
        _onValue = shown.Where(finding => !HasItsOwnLine(finding)).ToLookup(finding => finding.At);
        _missingFromValue = shown.Where(HasItsOwnLine).ToLookup(finding => finding.At);
        foreach (var finding in shown)
        {
            var container = HasItsOwnLine(finding) ? finding.At : finding.At.Parent;
            OpenUpToRoot(container);
        }
    }

    /// <summary>The findings that are marked on the value's own line.</summary>
    public IEnumerable<Finding> On(Node value) => _onValue[value];

    public bool AnyOn(Node value) => _onValue.Contains(value);

    /// <summary>The findings that get a line at the end of the container, in place of a key or item.</summary>
    public IEnumerable<Finding> MissingFrom(Node container) => _missingFromValue[container];

    public bool AnyMissingFrom(Node container) => _missingFromValue.Contains(container);

    /// <summary>Whether the value has a mark somewhere inside it, so that it is drawn on several lines.</summary>
    public bool IsOpen(Node value) => _open.Contains(value);

    /// <summary>Whether the value has a mark on it or inside it, so that it cannot be folded away.</summary>
    public bool MustShow(Node value) => IsOpen(value) || AnyOn(value);

    // A key can be drawn as missing only from an object, and an item only from an array.
    // If the parent has another type, the parent itself is marked.
    private static bool HasItsOwnLine(Finding finding) =>
        finding.IsAbsence && finding.At.Is(finding.Step!.Value.ContainerType);

    private void OpenUpToRoot(Node? container)
    {
        while (container is not null)
        {
            // If this one was open already, so are all those around it.
            var wasClosed = _open.Add(container.Value);
            if (!wasClosed)
            {
                return;
            }

            container = container.Value.Parent;
        }
    }
}
