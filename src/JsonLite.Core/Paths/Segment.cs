using JsonLite.Documents;

namespace JsonLite.Paths;

/// <summary>One segment of a path, such as <c>.items</c>, <c>[0, 2]</c> or <c>..id</c>.</summary>
/// <param name="IsRecursive">Whether it applies at every depth, as after <c>..</c>.</param>
/// <param name="Selectors">Its tests. A child is selected if it passes any of them.</param>
/// <remarks>A diff asks these questions of every value, so they are plain loops that allocate nothing.</remarks>
internal sealed record Segment(bool IsRecursive, Selector[] Selectors)
{
    /// <summary>Whether it is a single key or index, so that it selects one value at most.</summary>
    public bool NamesOneChild => !IsRecursive && Selectors is [Selector.Child];

    /// <inheritdoc cref="Selector.Selects"/>
    public bool Selects(Node child, int position, int count)
    {
        foreach (var selector in Selectors)
        {
            if (selector.Selects(child, position, count))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it selects the child, and still would if a filter's <c>$</c> were another document.</summary>
    public bool Selects(Node child, int position, int count, Document otherRoot)
    {
        foreach (var selector in Selectors)
        {
            if (!selector.Selects(child, position, count))
            {
                continue;
            }

            if (selector is not Selector.Filter filter || filter.Holds(child, otherRoot))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it could select the child at some index, or with some content.</summary>
    public bool MaySelect(Node child)
    {
        foreach (var selector in Selectors)
        {
            var dependsOnContent = selector is Selector.Filter;
            var dependsOnIndex = selector.IsPositional && !child.HasKey;
            if (dependsOnContent || dependsOnIndex)
            {
                return true;
            }

            // What is left does not depend on the position, so any will do.
            if (selector.Selects(child, position: 0, count: 1))
            {
                return true;
            }
        }

        return false;
    }
}
