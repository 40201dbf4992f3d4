namespace JsonLite.Diffing.Ids;

/// <summary>Finds the ids that hang together, however many items lie between them.</summary>
internal static class Clusters
{
    /// <param name="groups">The ids that stand together in one item, for each item.</param>
    public static IEnumerable<List<Id>> Of(IEnumerable<Id[]> groups)
    {
        var memberships = groups.SelectMany(group => group.Select(id => (Id: id, Group: group)));
        var groupsById = memberships.ToLookup(entry => entry.Id, entry => entry.Group);
        HashSet<Id> reached = [];
        foreach (var first in groupsById.Select(entry => entry.Key))
        {
            if (!reached.Contains(first))
            {
                yield return GrowFrom(first, groupsById, reached);
            }
        }
    }

    private static List<Id> GrowFrom(Id first, ILookup<Id, Id[]> groupsById, HashSet<Id> reached)
    {
        HashSet<Id[]> followed = [];
        reached.Add(first);

        // The list grows while it is read, until its ids lead to no further ones.
        List<Id> cluster = [first];
        for (var index = 0; index < cluster.Count; index++)
        {
            foreach (var group in groupsById[cluster[index]])
            {
                var isNewGroup = followed.Add(group);
                if (isNewGroup)
                {
                    cluster.AddRange(group.Where(reached.Add));
                }
            }
        }

        return cluster;
    }
}
