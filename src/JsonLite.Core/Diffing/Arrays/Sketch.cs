namespace JsonLite.Diffing.Arrays;

/// <summary>A small sample of an item's keys and values, to tell how alike two items are.</summary>
internal sealed class Sketch
{
    private const int MostFeatures = 128;

    /// <param name="features">A hash of each place with its type, and of each place with its value.</param>
    /// <param name="sum">The sum of the item's numbers, each weighted by its place.</param>
    public Sketch(List<long> features, double sum)
    {
        // The lowest hashes are kept, so that large items that are alike keep much the same sample.
        features.Sort();
        Features = [.. features.Take(MostFeatures)];
        Sum = sum;
    }

    /// <summary>The sample, in ascending order.</summary>
    public long[] Features { get; }

    /// <summary>Of two partners that are equally alike, the one with the closer sum is the nearer.</summary>
    public double Sum { get; }

    /// <summary>The share of their features that two items have in common, from 0 to 1.</summary>
    public double Likeness(Sketch other)
    {
        var shared = CountShared(Features, other.Features);
        var total = Features.Length + other.Features.Length;
        return 2.0 * shared / Math.Max(total, 1);
    }

    // Both samples are sorted, so one pass over them finds all that they share.
    private static int CountShared(long[] left, long[] right)
    {
        var shared = 0;
        var inLeft = 0;
        var inRight = 0;
        while (inLeft < left.Length && inRight < right.Length)
        {
            if (left[inLeft] < right[inRight])
            {
                inLeft++;
            }
            else if (left[inLeft] > right[inRight])
            {
                inRight++;
            }
            else
            {
                shared++;
                inLeft++;
                inRight++;
            }
        }

        return shared;
    }
}
