using JsonLite.Documents;
using JsonLite.Paths;

namespace JsonLite.Diffing.Ids;

/// <summary>
/// Finds the objects that are keyed by ids although no path names them, as in <c>{"u1": {"id": "u1"}}</c>. The baseline
/// alone decides, so that a key which fails to follow its id is a difference.
/// </summary>
internal static class ImpliedKeys
{
    public static void AddTo(IdTable baseline, IdTable document)
    {
        HashSet<string> pathsTried = [];
        foreach (var value in baseline.Root.SelfAndDescendants())
        {
            if (baseline.IsKeyedByIds(value) || !HasOnlyIdsAsKeys(value, baseline))
            {
                continue;
            }

            var path = baseline.PathWithWildcards(value);
            if (pathsTried.Add(path))
            {
                AddIfAllAreKeyed(PathQuery.Parse(path), baseline, document);
            }
        }
    }

    private static void AddIfAllAreKeyed(PathQuery path, IdTable baseline, IdTable document)
    {
        var values = path.Select(baseline.Root).Found;
        if (values.All(value => value.Count == 0 || HasOnlyIdsAsKeys(value, baseline)))
        {
            baseline.AddKeys(values);
            document.AddKeys(path.Select(document.Root).Found);
        }
    }

    private static bool HasOnlyIdsAsKeys(Node value, IdTable ids)
    {
        var hasKeys = value.Type == JsonTypes.Object && value.Count > 0;
        return hasKeys && value.Children.All(member => HasIdAsKey(member, ids));
    }

    private static bool HasIdAsKey(Node member, IdTable ids)
    {
        var id = ids.SpeltBy(member.Name);
        if (id is null)
        {
            return false;
        }

        // A small number is often a key by chance, as in a count of ratings, so its member must hold that very id.
        var mayBeChance = id.Text.All(char.IsAsciiDigit);
        return !mayBeChance || member.Children.Any(child => ids.OfValue(child) == id);
    }
}
