using JsonLite.Documents;
using JsonLite.Paths;
using JsonLite.Text;

namespace JsonLite.Diagnosis.Causes;

/// <summary>Names the places of a story in a sentence.</summary>
internal static class Places
{
    private const int MostToName = 3;
    private const int MostToLookAt = 100;

    /// <summary>Gives <c>$.total and $.items[*].price</c>. A single value keeps its indices.</summary>
    public static string List(IEnumerable<Node> values)
    {
        var first = values.Take(MostToLookAt).ToList();
        var paths = first.Select(value => PathText.Of(value, fold: first.Count > 1)).Distinct().ToList();
        if (paths.Count > MostToName)
        {
            return Prose.List([.. paths.Take(MostToName), "others"], "and");
        }

        return Prose.List(paths, "and");
    }

    /// <summary>Gives "the whole document" or "the value at $.customer", to start a sentence with.</summary>
    public static string Subject(IEnumerable<Node> values)
    {
        var places = List(values);
        if (places == PathQuery.Root.Text)
        {
            return "the whole document";
        }

        return $"the value at {places}";
    }
}
