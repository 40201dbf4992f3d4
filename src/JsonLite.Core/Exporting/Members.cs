using JsonLite.Documents;

namespace JsonLite.Exporting;

/// <summary>
/// A JSON object under construction. Its values are JSON text, so that numbers keep their spelling and pieces can be
/// compared. The members are written in the order in which they were added.
/// </summary>
internal sealed class Members : Dictionary<string, string>
{
    /// <summary>Starts an object with one member.</summary>
    public static Members Of(string key, string json) => new() { [key] = json };

    /// <summary>Makes one schema of several that must all hold.</summary>
    /// <param name="schemas">The schemas.</param>
    /// <param name="groupOf">Gives the same name to keywords that cannot share an object with each other.</param>
    /// <param name="allOfKeyword">The keyword that lists the schemas which cannot stand beside the others.</param>
    public static Members Merge(IEnumerable<Members> schemas, Func<string, string> groupOf, string allOfKeyword)
    {
        var merged = new Members();
        var takenGroups = new HashSet<string>();
        var keptApart = new List<string>();
        foreach (var schema in schemas)
        {
            var groups = schema.Keys.Select(groupOf);
            if (schema.ContainsKey(allOfKeyword) || takenGroups.Overlaps(groups))
            {
                keptApart.Add(schema.ToString());
            }
            else
            {
                merged.AddAll(schema);
                takenGroups.UnionWith(groups);
            }
        }

        if (keptApart.Count > 0)
        {
            merged.Add(allOfKeyword, CompactJson.Array(keptApart));
        }

        return merged;
    }

    public void AddAll(Members more)
    {
        foreach (var (key, json) in more)
        {
            Add(key, json);
        }
    }

    /// <summary>Adds all of the members, or none of them if one of their keys is taken.</summary>
    public bool TryAddAll(Members more)
    {
        if (more.Keys.Any(ContainsKey))
        {
            return false;
        }

        AddAll(more);
        return true;
    }

    /// <summary>The object as JSON text.</summary>
    public override string ToString() => CompactJson.Object(this.Select(member => (member.Key, member.Value)));
}
