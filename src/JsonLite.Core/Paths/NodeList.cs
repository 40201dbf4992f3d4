using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>
/// Lists what a path selects as RFC 9535 does: in the order of its selectors, and a value as often as it is selected.
/// That matters wherever values are counted.
/// </summary>
internal static class NodeList
{
    // Repeats multiply, so that a short path such as [0,0][0,0][0,0] and so on could fill the memory.
    private const int MostRepeats = 10_000_000;

    /// <param name="segments">The path.</param>
    /// <param name="start">Where it starts.</param>
    /// <param name="root">What <c>$</c> stands for in its filters.</param>
    public static List<Node> Of(Segment[] segments, Node start, Document root)
    {
        List<Node> found = [start];
        foreach (var segment in segments)
        {
            List<Node> selected = [];
            foreach (var parent in ParentsFor(segment, found))
            {
                foreach (var selector in segment.Selectors)
                {
                    AddSelected(selector, parent, root, selected);
                    RequireRoom(selected, start);
                }
            }

            found = selected;
        }

        return found;
    }

    private static IEnumerable<Node> ParentsFor(Segment segment, List<Node> found)
    {
        if (segment.IsRecursive)
        {
            return found.SelectMany(value => value.SelfAndDescendants());
        }

        return found;
    }

    private static void AddSelected(Selector selector, Node parent, Document root, List<Node> selected)
    {
        var countBefore = selected.Count;
        var position = 0;
        foreach (var child in parent.Children)
        {
            if (Selects(selector, child, position, parent.Count, root))
            {
                selected.Add(child);
            }

            position++;
        }

        if (selector is Selector.Slice { GoesBackwards: true })
        {
            selected.Reverse(countBefore, selected.Count - countBefore);
        }
    }

    private static bool Selects(Selector selector, Node child, int position, int count, Document root)
    {
        if (selector is Selector.Filter filter)
        {
            return filter.Holds(child, root);
        }

        return selector.Selects(child, position, count);
    }

    private static void RequireRoom(List<Node> selected, Node start)
    {
        if (selected.Count - start.Size > MostRepeats)
        {
            throw new JsonLiteException(
                $"A path selects the same values more than {MostRepeats} times over, below {PathText.Of(start)}. "
                + "Use fewer \"..\" in it, and name each child once.");
        }
    }
}
