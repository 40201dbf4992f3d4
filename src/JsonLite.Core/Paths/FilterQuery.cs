using System.Runtime.CompilerServices;
using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>A path inside a filter, which starts at <c>@</c> or at <c>$</c>.</summary>
internal sealed class FilterQuery(Segment[] segments, bool startsAtRoot)
{
    // A path from the root selects the same for every item that the filter looks at. An entry goes with its document.
    private readonly ConditionalWeakTable<Document, List<Node>> _foundFromRoot = [];

    /// <summary>Whether it has only keys and indices, one to a segment, so that it selects one value at most.</summary>
    public bool IsSingular => segments.All(segment => segment.NamesOneChild);

    /// <summary>The key that it asks of <c>@</c>, or null if it starts in another way.</summary>
    public string? FirstKey
    {
        get
        {
            var startsWithKey = !startsAtRoot && segments is [{ NamesOneChild: true }, ..];
            return startsWithKey ? segments[0].Selectors[0].Step?.Name : null;
        }
    }

    public List<Node> Select(Node current, Document root)
    {
        if (!startsAtRoot)
        {
            return NodeList.Of(segments, current, root);
        }

        return _foundFromRoot.GetValue(root, document => NodeList.Of(segments, document.Root, document));
    }
}
