using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>A path that a user wrote: JSONPath, a JSON Pointer, or JSONPath without its <c>$.</c>.</summary>
internal sealed class PathQuery(string text, Segment[] segments)
{
    public static PathQuery Root { get; } = new("$", []);

    /// <summary>The path as it was written.</summary>
    public string Text => text;

    public Segment[] Segments => segments;

    public static PathQuery Parse(string text) => Parse(text, variables: []);

    /// <param name="text">The path.</param>
    /// <param name="variables">The strings in it that were filled in for a variable.</param>
    public static PathQuery Parse(string text, IReadOnlyList<QuotedVariable> variables) =>
        new(text, PathParser.Parse(text, variables));

    /// <inheritdoc cref="NodeList"/>
    public List<Node> ListNodes(Node root) => NodeList.Of(segments, root, root.Document);

    /// <summary>
    /// Follows the path for a check, which wants each value once, and what is missing too. Each segment chooses among
    /// the children of what the one before it found.
    /// </summary>
    public Selection Select(Node root)
    {
        List<Node> found = [root];
        List<Gap> gaps = [];
        var reached = root;
        for (var index = 0; index < segments.Length; index++)
        {
            var segment = segments[index];
            if (segment.IsRecursive)
            {
                found = SelectAtEveryDepth(segment, found);
            }
            else
            {
                found = SelectChildren(segment, found, gaps, isLast: index == segments.Length - 1);
            }

            if (found.Count > 0)
            {
                reached = found[0];
            }
        }

        return new Selection(found, gaps, reached);
    }

    private static List<Node> SelectChildren(Segment segment, List<Node> parents, List<Gap> gaps, bool isLast)
    {
        List<Node> selected = [];
        foreach (var parent in parents)
        {
            var countBefore = selected.Count;
            AddSelectedChildren(segment, parent, selected);

            var isOnlySelectorSatisfied = segment.Selectors.Length == 1 && selected.Count > countBefore;
            if (!isOnlySelectorSatisfied)
            {
                gaps.AddRange(MissingSteps(segment, parent).Select(step => new Gap(parent, step, isLast)));
            }
        }

        return selected;
    }

    // Most values lack the key that such a segment asks for, so it leaves no gaps.
    private static List<Node> SelectAtEveryDepth(Segment segment, List<Node> starts)
    {
        List<Node> selected = [];
        Node? lastSearched = null;
        foreach (var start in starts.OrderBy(node => node.Index))
        {
            // One starting point can lie inside another, and no value may be selected twice.
            if (lastSearched is not null && lastSearched.Value.Contains(start))
            {
                continue;
            }

            lastSearched = start;
            foreach (var parent in start.SelfAndDescendants())
            {
                AddSelectedChildren(segment, parent, selected);
            }
        }

        return selected;
    }

    private static void AddSelectedChildren(Segment segment, Node parent, List<Node> selected)
    {
        var position = 0;
        foreach (var child in parent.Children)
        {
            if (segment.Selects(child, position, parent.Count))
            {
                selected.Add(child);
            }

            position++;
        }
    }

    private static IEnumerable<PathStep> MissingSteps(Segment segment, Node parent)
    {
        foreach (var selector in segment.Selectors)
        {
            var named = selector.Step;
            if (named is null)
            {
                // A wildcard, slice or filter may well find nothing, but it does need a container to look in.
                if (!parent.Is(JsonTypes.Container))
                {
                    yield return PathStep.AnyChild;
                }
            }
            else if (!SelectsAnyChild(selector, parent))
            {
                yield return AsStepFrom(parent, named.Value);
            }
        }
    }

    private static bool SelectsAnyChild(Selector selector, Node parent) =>
        parent.Children.Where((child, position) => selector.Selects(child, position, parent.Count)).Any();

    // A number in a JSON Pointer is both a key and an index. In an array it is the index that is missing.
    private static PathStep AsStepFrom(Node parent, PathStep step)
    {
        if (parent.Type == JsonTypes.Array && step.Index is not null)
        {
            return PathStep.ToItem(step.Index.Value);
        }

        return step;
    }
}
