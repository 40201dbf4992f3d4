namespace JsonLite.Diffing.Arrays;

/// <summary>An array's items, sorted by their outlines. An item's rank is its place in that order.</summary>
internal sealed class OutlineRanking
{
    /// <param name="outlines">The outline of each item. This array is sorted in place.</param>
    public OutlineRanking(Outline[] outlines)
    {
        Outlines = outlines;
        Positions = [.. Enumerable.Range(0, outlines.Length)];
        Array.Sort(keys: Outlines, items: Positions);

        Ranks = new int[outlines.Length];
        for (var rank = 0; rank < outlines.Length; rank++)
        {
            Ranks[Positions[rank]] = rank;
        }
    }

    /// <summary>For each rank, the item's outline.</summary>
    public Outline[] Outlines { get; }

    /// <summary>For each rank, the item's position in its array.</summary>
    public int[] Positions { get; }

    /// <summary>For each position in the array, the item's rank.</summary>
    public int[] Ranks { get; }

    /// <summary>The ranks of the items that have an outline's hash, and a total within its slack.</summary>
    /// <returns>The first such rank, and the one after the last.</returns>
    public (int Start, int End) RanksNear(Outline outline)
    {
        var lowest = outline.Total.Sum - outline.Total.Slack;
        var justAboveHighest = Math.BitIncrement(outline.Total.Sum + outline.Total.Slack);
        return (CountBefore(outline.Hash, lowest), CountBefore(outline.Hash, justAboveHighest));
    }

    // Array.BinarySearch will not do, because among equal outlines it may stop at any.
    private int CountBefore(long hash, double sum)
    {
        var bound = new Outline(hash, new Tally(sum, Slack: 0), Places: []);
        var low = 0;
        var high = Outlines.Length;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (Outlines[middle].CompareTo(bound) < 0)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }
}
