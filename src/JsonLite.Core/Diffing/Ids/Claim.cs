using JsonLite.Documents;

namespace JsonLite.Diffing.Ids;

/// <summary>A choice of the search: that a row pairs with a column, with all that follows from it.</summary>
/// <param name="seeker">The row.</param>
/// <param name="column">Its partner.</param>
/// <param name="links">The links that the pair needed and that were not there before.</param>
/// <param name="pools">The pools inside the pair.</param>
internal sealed class Claim(Seeker seeker, Node column, List<IdLink> links, List<Pool> pools)
{
    public Seeker Seeker => seeker;

    public Node Column => column;

    public List<IdLink> Links => links;

    public List<Pool> Pools => pools;

    /// <summary>The claim that called for this one. It is null if the roots of the documents did.</summary>
    public Claim? Leader { get; init; }

    /// <summary>The claims that this one's links and pools called for.</summary>
    public HashSet<Claim> Followers => field ??= [];
}
