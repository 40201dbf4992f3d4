namespace JsonLite.Diffing.Arrays;

/// <summary>
/// What an item shares with every item that could count as the same. Outlines sort so that such items lie close
/// together. Under a tolerance numbers cannot be hashed, so they are added up instead.
/// </summary>
/// <param name="Hash">A hash of all that no path could excuse. Under a tolerance, all numbers hash alike.</param>
/// <param name="Total">Under a tolerance, the sum of the item's numbers, each weighted by its place.</param>
/// <param name="Places">The sum at each place in the item, in an order that depends on the places alone.</param>
internal readonly record struct Outline(long Hash, Tally Total, Tally[] Places) : IComparable<Outline>
{
    /// <summary>
    /// Whether an outline with the same hash has numbers that are close enough at every place. This is far cheaper
    /// than comparing the items.
    /// </summary>
    public bool IsNear(in Outline other)
    {
        var sharedPlaces = Math.Min(Places.Length, other.Places.Length);
        for (var place = 0; place < sharedPlaces; place++)
        {
            var distance = Math.Abs(Places[place].Sum - other.Places[place].Sum);
            if (distance > Places[place].Slack)
            {
                return false;
            }
        }

        return true;
    }

    public int CompareTo(Outline other)
    {
        if (Hash != other.Hash)
        {
            return Hash.CompareTo(other.Hash);
        }

        return Total.Sum.CompareTo(other.Total.Sum);
    }
}

/// <summary>A sum of numbers, and how far tolerance and rounding can move it.</summary>
internal readonly record struct Tally(double Sum, double Slack)
{
    public Tally Plus(double value, double slack) => new(Sum + value, Slack + slack);
}
